import { MergedSource, type Source } from '../document/source.ts';
import { extras } from '../extras/load.ts';
import type { Component, ComponentClass, ElementDefinition, Placement } from '../plugins/definitions.ts';
import { compileProps } from '../plugins/props.ts';
import type { Families } from '../plugins/registry.ts';
import type { Scope } from '../store/scope.ts';
import { bindElement, type Actions } from './actions.ts';
import { layersOf } from './attributes/layers.ts';
import type { Cursor } from './blueprint.ts';
import { RjElement } from './rj-element.ts';
import { scopeAt } from './templates.ts';
import { toText } from './text.ts';

/** Adds a node whose `type` is in the registry. */
export function addComponent(source: Source, entry: Families['element'], actions: Actions, cursor: Cursor): void {
  const overrides = 'becomes' in entry && entry.becomes?.(source);
  if (overrides) {
    const other = source.compiler.plugins.find('element', overrides.type);
    if (!other) return source.report('unknown-type', `There is no element "${overrides.type}" to build this one on.`);
    return addComponent(new MergedSource(source, source.standIn(overrides), overrides), other, actions, cursor);
  }
  const position = { namespace: cursor.namespace };
  const compiled = source.compiler.withViews(entry, (definition) => {
    if (!isRjElement(definition) && worksOnElements(actions)) source.compiler.need(extras);
    return { definition, args: compileProps(definition.props, source, position) };
  });
  cursor.blueprint.slot(cursor, (anchor, owner) => {
    const scope = scopeAt(owner.scope, cursor);
    const build = (ready: ReturnType<typeof compiled>): void => {
      if (!ready) return;
      const placement = { args: ready.args(scope), scope, source, owner, position, anchor };
      source.attempt(() => place(ready.definition, placement, actions));
    };
    const ready = compiled();
    if (ready) build(ready);
    else owner.watch(compiled, build);
  });
}

const worksOnElements = ({ edit, onElement, reactions }: Actions): unknown => edit ?? onElement[0] ?? reactions[0];

/** Whether the element that it becomes holds all that it renders. */
const isRjElement = ({ element }: ElementDefinition): boolean =>
  (element?.prototype as Partial<RjElement> | undefined)?.rendersBeside === false;

function place(definition: ElementDefinition, placement: Placement, actions: Actions): void {
  const { anchor, scope, owner } = placement;
  const element = definition.element && createComponent(definition.element);
  if (element instanceof RjElement && !element.rendersBeside) {
    const main = (): Element | undefined => element.mainElement;
    anchor.before(element);
    element.attach(placement);
    bindElement(element, actions, scope, owner, main);
    actions.start?.(scope, owner, main);
    if (actions.edit) element.afterRender(() => applyEdits(main(), actions, scope));
    return;
  }
  if (worksOnElements(actions)) {
    // Between markers of its own, all that it renders can be put in a tag later.
    const start = new Comment();
    placement = { ...placement, anchor: new Comment() };
    anchor.before(start, placement.anchor);
    owner.watch(
      () => extras.get(),
      (code) => code?.followElements(start, placement, actions, definition.firstElementOnly),
    );
  }
  actions.start?.(scope, owner);
  if (element) {
    placement.anchor.before(element);
    element.attach(placement);
  } else if (definition.text) {
    showText(definition, placement);
  } else {
    definition.mount?.(placement);
  }
}

const defined = new WeakSet<ComponentClass>();
let unnamed = 0;

/** A class is defined on first use, under a name of its own if it has none, or if the page has taken that one. */
function createComponent(type: ComponentClass): Component {
  if (!defined.has(type)) {
    let tag = customElements.getName?.(type) ?? type.tag ?? 'rj-element';
    while (customElements.get(tag) && customElements.get(tag) !== type)
      tag = `${type.tag ?? 'rj-element'}-${++unnamed}`;
    if (!customElements.get(tag)) customElements.define(tag, type);
    defined.add(type);
  }
  // `createElement` would swallow what a plugin's constructor throws.
  return new type();
}

function showText(definition: ElementDefinition, placement: Placement): void {
  const { anchor, owner, source, args } = placement;
  const node = new Text();
  anchor.before(node);
  owner.watch(
    () =>
      toText(
        source.attempt(() => definition.text!(args, placement)),
        source,
      ),
    (text) => void (node.data = text),
  );
}

export function applyEdits(element: Element | undefined, { edit, source }: Actions, scope: Scope): void {
  if (element) layersOf(element).setEdit((attributes) => edit!(attributes, scope), source);
}
