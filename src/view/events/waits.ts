// `debounce` and `confirm`: what holds a reaction back, and the later ones with it.
import type { Lazy, Registry } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { compileValue } from '../../values/index.ts';
import type { ReactionContext } from '../definitions.ts';
import { debounce } from './debounce.ts';

/** Calls `go` when the reaction may run, if it ever may. It gets the value of its key, and that key as its source. */
export type Waiting = (value: unknown, context: ReactionContext, go: () => void) => void;

export type Wait = (context: Omit<ReactionContext, 'source'>, go: () => void) => void;

/** Asking takes a dialog, so its code comes from the widgets, as the entry `confirm` of the family `wait`. */
export const confirmOf = (plugins: Registry): Lazy<Waiting> => plugins.entry('wait', 'confirm') as Lazy<Waiting>;

export function compileWaits(reaction: Source, props: object): Wait[] {
  // A key that the definition takes for itself is no wait, and a plugin's plain function takes them all.
  const keys = ['debounce', 'confirm'].filter((key) => reaction.get(key) != null && !(key in props || '*' in props));
  return keys.map((key) => {
    const source = reaction.at(key);
    const read = compileValue(source);
    return (context, go) => {
      const start = (wait: Waiting): void =>
        source.attempt(() => wait(read(context.scope), { ...context, source }, go));
      if (key === 'debounce') return start(debounce);
      const confirm = confirmOf(source.plugins);
      if (confirm.loaded) start(confirm.loaded);
      // What needs an answer does not run without one.
      else
        confirm.chunk.load().then(
          () => start(confirm.loaded!),
          (error: unknown) => source.fail(error),
        );
    };
  });
}
