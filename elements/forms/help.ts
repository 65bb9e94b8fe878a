import { useStyles, type NodeContext, type View } from '../../src/view/index.ts';
import type { Field } from '../fields/field.ts';
import { describe, describedIn, notesParent } from '../fields/notes.ts';

const RULES = '.rj-field-help { flex-basis: 100%; margin-top: .25rem; font-size: .875em }';

/** Kept apart from the fields, so that those without help pay nothing for it. */
const helps = new WeakMap<Field, HTMLElement>();
let lastId = 0;

function createHelp(field: Field, view: View, { scope, owner }: NodeContext): HTMLElement {
  const id = `rj-field-help-${++lastId}`;
  const help = Object.assign(document.createElement('div'), { id, className: 'rj-field-help' });
  helps.set(field, help);
  owner.own(view.mount(scope.enter(scope.own.child('help')), help, null));
  // A field that is written in HTML outlives its place.
  owner.onDispose(() => {
    helps.delete(field);
    help.remove();
    for (const element of describedIn(field)) describe(element, id);
  });
  return help;
}

/** Keeps the help under the controls and tied to them. Call after each render. */
export function showHelp(field: Field, view: View, context: NodeContext): void {
  // Once the field is in the page, and attribute actions have had their turn.
  context.owner.defer(() => {
    const help = helps.get(field) ?? createHelp(field, view, context);
    const parent = notesParent(field);
    if (help.parentNode !== parent) parent.insertBefore(help, parent.querySelector(':scope > .rj-field-error'));
    for (const element of describedIn(field)) describe(element, help.id, 'push');
    useStyles(RULES, field);
  });
}
