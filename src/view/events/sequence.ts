import { constant } from '../../values/index.ts';
import type { ReactionContext } from '../definitions.ts';
import { kind } from '../props.ts';
import { compileReaction, type Reaction } from './reaction.ts';

type Context = Omit<ReactionContext, 'source'>;

/** Reactions without `on`, for a component or a reaction that runs them itself. */
export const reactions = kind('reactions', (source) =>
  constant(source.items().flatMap((item) => compileReaction(item, false) ?? [])),
);

/** Runs those whose condition holds. As for an event, every condition is settled before the first write. */
export function runReactions(list: readonly Reaction[], context: Context): void {
  const scope = context.event ? context.scope.provide({ event: context.event }) : context.scope;
  const due = list.filter(({ holds }) => holds(scope));
  runInOrder(due, context);
}

/** Runs reactions until one has to wait, and the rest after that. `waited` counts the waits that the first has behind it. */
export function runInOrder(due: readonly Reaction[], context: Context, waited = 0): void {
  const { scope, event } = context;
  for (const [at, reaction] of due.entries()) {
    const wait = reaction.waits[waited];
    if (wait) {
      const rest = withTargets(event, () => runInOrder(due.slice(at), context, waited + 1));
      return wait({ ...context, scope: scope.provide({ event }) }, rest);
    }
    reaction.run(context);
    waited = 0;
  }
}

/** Once an event is over, the browser forgets `currentTarget`, and a `target` in a shadow root. Later work gets them back. */
function withTargets(event: Event | undefined, work: () => void): () => void {
  if (!event) return work;
  const targets = (['target', 'currentTarget'] as const).map((key) => [key, event[key]] as const);
  return () => {
    for (const [key, value] of targets) Object.defineProperty(event, key, { value, configurable: true });
    work();
    for (const [key] of targets) delete (event as Partial<Record<typeof key, unknown>>)[key];
  };
}
