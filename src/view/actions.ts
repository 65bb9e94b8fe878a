import type { Source } from '../document/source.ts';
import { extras } from '../extras/load.ts';
import type { ActionDefinition } from '../plugins/definitions.ts';
import { compileProps, type Args, type Props } from '../plugins/props.ts';
import type { Cleanup } from '../store/effect.ts';
import { Owner } from '../store/owner.ts';
import type { Scope } from '../store/scope.ts';
import { compileCondition, type Condition } from '../values/conditions.ts';
import type { Getter } from '../values/value.ts';
import { chainEdits, type Edit } from './attributes/compile.ts';
import { listen, type Reacting } from './events/listen.ts';
import { compileReaction, type Reaction } from './events/reaction.ts';
import type { Position } from './view.ts';

const WINDOW_EVENTS = /^(message|hashchange)$/i;

interface Compiled {
  readonly definition: ActionDefinition;
  readonly args: Getter<Args<Props>>;
}

/** An action that does something for as long as its condition holds. */
interface Lasting {
  readonly source: Source;
  readonly holds: Condition;
  /** Gives `undefined` while its definition is on its way. */
  readonly compiled: () => Compiled | undefined;
}

/** A node's `actions`, sorted by what each needs. */
export interface Actions {
  readonly source: Source;
  readonly hidden?: Condition;
  readonly edit?: Edit;
  /** The reactions to events of the node's elements. */
  readonly reactions: readonly Reaction[];
  /** The actions that work on the node's elements. */
  readonly onElement: readonly Lasting[];
  /** Starts what needs no element: other actions, and reactions to the window's events. */
  readonly start?: (scope: Scope, owner: Owner, element?: () => Element | undefined) => void;
}

export function compileActions(list: Source, position: Position): Actions {
  const { compiler } = list;
  const hides: Condition[] = [];
  const edits: Edit[] = [];
  const reactions: Reaction[] = [];
  const onWindow: Reaction[] = [];
  const onElement: Lasting[] = [];
  const effects: Lasting[] = [];

  for (const source of list.items()) {
    const entry = compiler.plugins.find('action', String(source.get('what')));
    if (!entry) {
      const reaction = compileReaction(source, true);
      if (reaction && WINDOW_EVENTS.test(reaction.on)) onWindow.push(reaction);
      else if (reaction) reactions.push(reaction);
      continue;
    }
    const holds = compileCondition(source);
    // Only an action that works on an element may come late.
    if (entry.edit || entry.effect) compiler.need(entry);
    const compiled = compiler.withDefinition<ActionDefinition, Compiled>(entry, (definition) => ({
      definition,
      args: compileProps(definition.props, source, position),
    }));
    if ((entry as ActionDefinition).removes) hides.push(holds);
    else if (entry.edit) {
      edits.push((attributes, scope) => {
        const ready = holds(scope) && compiled();
        return ready ? ready.definition.edit!(attributes, ready.args(scope), { scope, source }) : attributes;
      });
    } else (entry.effect ? effects : onElement).push({ source, holds, compiled });
  }

  const listener = onWindow[0] && compiler.withCode(extras, (code) => code.compileWindowReactions(onWindow));
  const start: Actions['start'] = (scope, owner, element) => {
    for (const action of effects) keepRunning(action, scope, owner);
    if (listener) owner.watch(listener, (listen) => listen?.(scope, owner, element));
  };
  return {
    source: list,
    hidden: hides.length > 0 ? (scope) => hides.some((holds) => holds(scope)) : undefined,
    edit: chainEdits(edits),
    reactions,
    onElement,
    start: effects.length + onWindow.length > 0 ? start : undefined,
  };
}

/** Makes an element answer events and carry its actions. `main` gives the control or main element of a component. */
export function bindElement(
  outer: Element,
  actions: Actions,
  scope: Scope,
  owner: Owner,
  main?: Reacting['main'],
): void {
  if (actions.reactions.length > 0) listen(outer, { reactions: actions.reactions, scope, owner, main });
  for (const action of actions.onElement) keepRunning(action, scope, owner, outer, main);
}

function keepRunning(action: Lasting, scope: Scope, owner: Owner, outer?: Element, main?: Reacting['main']): void {
  const { source, holds, compiled } = action;
  const follow = (): Cleanup => {
    const running = new Owner(owner.group);
    let undo: Cleanup | void;
    const stop = (): void => void source.attempt(() => typeof undo === 'function' && undo());
    running.watch(() => {
      stop();
      const { definition, args } = compiled() ?? {};
      const context = { scope, source, owner: running };
      undo = source.attempt(() =>
        outer
          ? definition?.run?.(args!(scope), { ...context, outer, element: main?.() ?? outer })
          : definition?.effect?.(args!(scope), context),
      );
    });
    running.onDispose(stop);
    return () => running.dispose();
  };
  // Deferred, so that the action finds its element rendered and in the page.
  owner.defer(() =>
    owner.watch(
      () => holds(scope) && scope.runtime.connected.get(),
      (active) => (active ? follow() : undefined),
    ),
  );
}
