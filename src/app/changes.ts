import { whenSettled, type Settler, type Store } from '../store/index.ts';

/** Calls `announce` once for each batch of writes, when the view shows them, with the paths that were written. */
export function observeBatches(store: Store, announce: (paths: string[]) => void, fail: Settler['fail']): void {
  const paths = new Set<string>();
  const settler: Settler = {
    fail,
    settle() {
      const written = [...paths];
      paths.clear();
      announce(written);
    },
  };
  store.observers.add(({ path }) => {
    paths.add(path.join('.'));
    whenSettled(settler);
  });
}
