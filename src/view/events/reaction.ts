import type { Source } from '../../document/index.ts';
import { automatically } from '../../store/index.ts';
import { compileCondition, type Condition } from '../../values/index.ts';
import { findDefinition, type ReactionContext } from '../definitions.ts';
import { compileProps } from '../props.ts';
import { compileWaits, type Wait } from './waits.ts';

/** The events that no user causes. A timer has none. */
const NOT_THE_USERS = /^(response|responseError|syncSuccess|syncError|rj-mount|)$/;

/** An entry of `actions` that answers an event. */
export interface Reaction {
  readonly source: Source;
  /** The event's name, as it is written. */
  readonly on: string;
  readonly holds: Condition;
  readonly waits: readonly Wait[];
  /** Never throws. */
  run(context: Omit<ReactionContext, 'source'>): void;
}

/** Compiles an entry whose `what` should name a reaction. One that a timer runs needs no event. */
export function compileReaction(source: Source, needsEvent: boolean): Reaction | undefined {
  const { plugins } = source;
  const word = source.get('what');
  if (typeof word !== 'string') {
    source.suspect('what', 'An action needs a "what".', { code: 'unknown-action' });
    return undefined;
  }
  const definition = findDefinition(source, 'reaction', word);
  if (!definition) {
    const among = [...plugins.names('reaction'), ...(needsEvent ? plugins.names('action') : [])];
    source.at('what').report('unknown-action', `There is no action or reaction "${word}".`, { word, among });
    return undefined;
  }
  const on = source.get('on');
  if (needsEvent && (typeof on !== 'string' || on === '')) {
    source.suspect('event', 'A reaction needs an "on".');
    return undefined;
  }
  const args = compileProps(definition.props, source);
  const condition = compileCondition(source);
  return {
    source,
    on: String(on),
    holds: (scope) => source.attempt(() => condition(scope)) ?? false,
    waits: compileWaits(source, definition.props),
    run(context) {
      const scope = context.scope.provide({
        event: context.event,
        ...(definition.unfiltered && { filter: undefined }),
      });
      const run = (): unknown => source.attempt(() => definition.run(args(scope), { ...context, scope, source }));
      const result = NOT_THE_USERS.test(context.event?.type ?? '') ? automatically(run) : run();
      if (result instanceof Promise) result.catch((error: unknown) => source.fail(error));
    },
  };
}
