import { ahead, Lazy } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import { Owner, type Cleanup, type Scope } from '../store/index.ts';
import { compileCondition, type Condition, type Getter } from '../values/index.ts';
import { chainEdits, type Edit } from './attributes/compile.ts';
import { layersOf } from './attributes/layers.ts';
import { findDefinition, type ActionDefinition } from './definitions.ts';
import { listen, type Reacting } from './events/listen.ts';
import { MOUNT, reactToMount } from './events/mount.ts';
import { compileReaction, type Reaction } from './events/reaction.ts';
import { compileWindowReactions } from './events/window.ts';
import { compileProps, type Args, type Props } from './props.ts';
import { compilerOf, type Position } from './view.ts';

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
  readonly source?: Source;
  readonly hidden?: Condition;
  readonly edit?: Edit;
  /** The reactions to events of the node's elements. */
  readonly reactions: readonly Reaction[];
  /** The actions that work on the node's elements. */
  readonly onElement: readonly Lasting[];
  /** Starts what needs no element: other actions, and reactions to `rj-mount` and to the window's events. */
  readonly start?: (scope: Scope, owner: Owner, element?: () => Element | undefined) => void;
}

const NO_ACTIONS: Actions = { reactions: [], onElement: [] };

export function compileActions(list: Source, position: Position): Actions {
  if (list.value == null) return NO_ACTIONS;
  const hides: Condition[] = [];
  const edits: Edit[] = [];
  const reactions: Reaction[] = [];
  const onWindow: Reaction[] = [];
  const onMount: Reaction[] = [];
  const onElement: Lasting[] = [];
  const effects: Lasting[] = [];

  for (const source of list.items()) {
    const entry = findDefinition(source, 'action', String(source.get('what')));
    if (!entry) {
      const reaction = compileReaction(source, true);
      if (reaction && WINDOW_EVENTS.test(reaction.on)) onWindow.push(reaction);
      else if (reaction?.on === MOUNT) onMount.push(reaction);
      else if (reaction) reactions.push(reaction);
      continue;
    }
    const holds = compileCondition(source);
    const compiled = compilerOf(source).withDefinition<ActionDefinition, Compiled>(entry, (definition) => ({
      definition,
      args: compileProps(definition.props, source, position),
    }));
    if (entry instanceof Lazy) onElement.push({ source, holds, compiled });
    else if (entry.removes) hides.push(holds);
    else if (entry.edit) {
      edits.push((attributes, scope) => {
        const ready = holds(scope) && compiled();
        return ready ? ready.definition.edit!(attributes, ready.args(scope), { scope, source }) : attributes;
      });
    } else (entry.effect ? effects : onElement).push({ source, holds, compiled });
  }

  const listener = onWindow[0] && compileWindowReactions(onWindow);
  const start: Actions['start'] = (scope, owner, element) => {
    for (const action of effects) keepRunning(action, scope, owner);
    listener?.(scope, owner, element);
    if (onMount[0]) reactToMount(onMount, scope, owner, element);
  };
  return {
    source: list,
    hidden: hides.length > 0 ? (scope) => hides.some((holds) => holds(scope)) : undefined,
    edit: chainEdits(edits),
    reactions,
    onElement,
    start: effects.length + onWindow.length + onMount.length > 0 ? start : undefined,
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
      () => holds(scope) && (ahead ? compiled()?.definition.rendersAhead : scope.runtime.connected.get()),
      (active) => (active ? follow() : undefined),
    ),
  );
}

/** Lays the attribute actions of a component over the attributes of its element. */
export function applyEdits(element: Element | undefined, { edit, source }: Actions, scope: Scope): void {
  if (element) layersOf(element).setEdit((attributes) => edit!(attributes, scope), source!);
}
