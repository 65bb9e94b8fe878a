import type { Owner, Scope } from '../../store/index.ts';
import { eventName, matchesEvent } from './event-names.ts';
import type { Reaction } from './reaction.ts';
import { runInOrder } from './sequence.ts';

/** The reactions of one node, as one of its elements carries them. */
export interface Reacting {
  readonly reactions: readonly Reaction[];
  readonly scope: Scope;
  readonly owner: Owner;
  /** For a component: its control or main element, where events that do not bubble are heard too. */
  readonly main?: () => Element | undefined;
  /** Those of a node around it that has no element of its own. */
  next?: Reacting;
}

// All elements share two listeners, which find their work under this key.
const REACTING = Symbol();
const STORE = Symbol();
type Target = EventTarget & { [REACTING]?: Reacting; [STORE]?: (event: Event) => void };

export function listen(element: Target, reacting: Reacting): void {
  let last = element[REACTING];
  while (last?.next) last = last.next;
  if (last) last.next = reacting;
  else element[REACTING] = reacting;
  for (const { on } of reacting.reactions) {
    for (const type of eventName(on).types) {
      element.addEventListener(type, react);
      if (reacting.main) element.addEventListener(type, reactOnTheWayDown, true);
    }
  }
}

/**
 * Has a field store each edit: after the conditions of the event are decided, and before any reaction runs. With a
 * listener of its own, the page would be updated between the field's write and those of its reactions.
 */
export function onEdit<T extends Target>(field: T, store: (this: T, event: Event) => void): void {
  field[STORE] = store as Target[typeof STORE];
  for (const type of eventName('change').types) {
    field.addEventListener(type, react);
    field.addEventListener(type, reactOnTheWayDown, true);
  }
}

/** Whether a reaction waits for an event on its way up from an element. */
export function reactsTo(type: string, element: Element | null): boolean {
  if (!element) return false;
  for (let reacting = (element as Target)[REACTING]; reacting; reacting = reacting.next) {
    if (reacting.reactions.some(({ on }) => eventName(on).types.includes(type))) return true;
  }
  return reactsTo(type, element.parentElement);
}

const owedEvents = new WeakSet<Event>();

/** Marks an event that tells how some work ended. The reactions to it run though their node has left the view. */
export const owed = (event: Event): Event => (owedEvents.add(event), event);

const hears = ({ owner }: Reacting, event: Event): boolean => !owner.disposed || owedEvents.has(event);

const plans = new WeakMap<Event, Map<Reacting, Reaction[]>>();

/**
 * Decides which reactions an event will run, all along its path, before anything is written. That is what makes two
 * opposite conditions a toggle.
 */
function planReactions(event: Event): Map<Reacting, Reaction[]> {
  let plan = plans.get(event);
  if (plan) return plan;
  plans.set(event, (plan = new Map<Reacting, Reaction[]>()));
  for (const target of event.composedPath() as Target[]) {
    for (let reacting = target[REACTING]; reacting; reacting = reacting.next) {
      if (!hears(reacting, event)) continue;
      const scope = reacting.scope.provide({ event });
      plan.set(
        reacting,
        reacting.reactions.filter(({ on, holds }) => matchesEvent(on, event) && holds(scope)),
      );
    }
  }
  return plan;
}

function reactOnTheWayDown(this: Target, event: Event): void {
  if (event.bubbles || event.target === this) return;
  if (event.target === this[REACTING]?.main?.() || (this[STORE] && matchesEvent('change', event)))
    react.call(this, event);
}

function react(this: Target, event: Event): void {
  if (this[STORE] && matchesEvent('change', event)) {
    planReactions(event);
    this[STORE](event);
  }
  for (let reacting = this[REACTING]; reacting; reacting = reacting.next) {
    // Each part of a plan is used once. One that is missing means that the same event object was sent again.
    if (hears(reacting, event) && !plans.get(event)?.has(reacting)) plans.delete(event);
    const plan = planReactions(event);
    const due = plan.get(reacting);
    plan.delete(reacting);
    if (due && runReactions(due, reacting, this as Element, event)) return event.stopPropagation();
  }
}

/** Returns whether the event stops here. */
function runReactions(
  due: Reaction[],
  { reactions, scope, owner, main }: Reacting,
  outer: Element,
  event: Event,
): boolean {
  // Even when no condition holds, loading another page would lose what was typed.
  const submits = event.type === 'submit' ? reactions.filter(({ on }) => matchesEvent(on, event)) : [];
  const allowed = due.some(({ source }) => source.get('preventDefault') === false);
  if (submits.length > 0 && !allowed) event.preventDefault();

  // What becomes of the event is settled now, since some of the reactions may run after it is over.
  let stops = false;
  const running = [];
  for (const reaction of due) {
    const stopPropagation = reaction.source.get('stopPropagation');
    if (reaction.source.get('preventDefault') === true) event.preventDefault();
    running.push(reaction);
    if ((stops = stopPropagation === true)) break;
    stops = stopPropagation !== false && eventName(reaction.on).native;
  }
  runInOrder(running, { scope, owner, event, element: main?.() ?? outer });
  return stops;
}
