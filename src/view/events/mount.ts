import type { Owner, Scope } from '../../store/index.ts';
import type { Reaction } from './reaction.ts';
import { runReactions } from './sequence.ts';

export const MOUNT = 'rj-mount';

/** Runs a node's reactions to `rj-mount`, once it is rendered and in a page. The event is sent to nobody else. */
export function reactToMount(list: Reaction[], scope: Scope, owner: Owner, element?: () => Element | undefined): void {
  let event: Event | undefined;
  const appear = (): undefined => {
    if (!event) runReactions(list, { scope, owner, event: (event = new Event(MOUNT)), element: element?.() });
  };
  owner.defer(() => scope.runtime.whileConnected(owner, appear));
}
