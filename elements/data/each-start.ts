import { Ledger } from '../../src/http/index.ts';
import { Observable, Owner } from '../../src/store/index.ts';
import type { NodeContext } from '../../src/view/index.ts';

/** Runs `start` while the root is in a page, and afresh whenever its data starts over. Its owner lasts until then. */
export function atEachStart({ scope: { runtime }, owner }: NodeContext, start: (owner: Owner) => void): void {
  const starts = new Observable();
  owner.watch(
    () => (starts.track(), runtime.connected.get() ? Ledger.of(runtime).epoch : undefined),
    (epoch) => {
      if (!epoch) return undefined;
      const current = new Owner(owner.group);
      const end = (): void => {
        current.dispose();
        starts.changed();
      };
      epoch.addEventListener('abort', end);
      current.onDispose(() => epoch.removeEventListener('abort', end));
      start(current);
      return () => current.dispose();
    },
  );
}
