import type { Source } from '../../document/source.ts';
import type { ReactionContext } from '../../plugins/definitions.ts';
import { compileProps } from '../../plugins/props.ts';
import { compileCondition, type Condition } from '../../values/conditions.ts';

/** An entry of `actions` that answers an event. */
export interface Reaction {
  readonly source: Source;
  /** The event's name, as it is written. */
  readonly on: string;
  readonly holds: Condition;
  /** Never throws. */
  run(context: Omit<ReactionContext, 'source'>): void;
}

/** Compiles an entry whose `what` should name a reaction. One that a timer runs needs no event. */
export function compileReaction(source: Source, needsEvent: boolean): Reaction | undefined {
  const { compiler } = source;
  const word = source.get('what');
  if (typeof word !== 'string') {
    source.suspect((slips) => slips.examineWhat(source), 'An action needs a "what".', 'unknown-action');
    return undefined;
  }
  const entry = compiler.plugins.find('reaction', word);
  if (!entry) {
    const among = [...compiler.plugins.names('reaction'), ...(needsEvent ? compiler.plugins.names('action') : [])];
    source.at('what').report('unknown-action', `There is no action or reaction "${word}".`, { word, among });
    return undefined;
  }
  const on = source.get('on');
  if (needsEvent && (typeof on !== 'string' || on === '')) {
    source.suspect((slips) => slips.examineEvent(source), 'A reaction needs an "on".');
    return undefined;
  }
  const compiled = compiler.withCode(entry, (definition) => ({
    definition,
    args: compileProps(definition.props, source),
  }));
  const condition = compileCondition(source);
  return {
    source,
    on: String(on),
    holds: (scope) => source.attempt(() => condition(scope)) ?? false,
    run(context) {
      const ready = compiled();
      if (!ready) return;
      const { definition, args } = ready;
      const scope = context.scope.provide({
        event: context.event,
        ...(definition.unfiltered && { filter: undefined }),
      });
      const result = source.attempt(() => definition.run(args(scope), { ...context, scope, source }));
      if (result instanceof Promise) result.catch((error: unknown) => source.fail(error));
    },
  };
}
