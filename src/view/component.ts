import { MergedSource, type Source } from '../document/source.ts';
import type { Component, ComponentClass, ElementDefinition, Placement } from '../plugins/definitions.ts';
import { compileProps } from '../plugins/props.ts';
import type { Families } from '../plugins/registry.ts';
import { Owner } from '../store/owner.ts';
import type { Scope } from '../store/scope.ts';
import { bindElement, type Actions } from './actions.ts';
import { layersOf } from './attributes/layers.ts';
import { nodesBetween } from './block.ts';
import type { Cursor } from './blueprint.ts';
import { RjElement } from './rj-element.ts';
import { createTag } from './tag-names.ts';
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
  const compiled = source.compiler.withDefinition(entry, (definition) => ({
    definition,
    args: compileProps(definition.props, source, position),
  }));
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
  const needsElement = actions.edit !== undefined || actions.onElement.length > 0;
  if (needsElement || actions.reactions.length > 0) {
    // Between markers of its own, all that it renders can be put in a tag later.
    const start = new Comment();
    placement = { ...placement, anchor: new Comment() };
    anchor.before(start, placement.anchor);
    followElements(start, placement, actions, definition.firstElementOnly);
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

function applyEdits(element: Element | undefined, { edit, source }: Actions, scope: Scope): void {
  if (element) layersOf(element).setEdit((attributes) => edit!(attributes, scope), source);
}

/** Empty text counts, as a reference may fill it. A space between two tags does not. */
const isLooseText = (node: Node): boolean => node instanceof Text && !/^\s+$/.test(node.data);

/** For a node with no element of its own: keeps its actions on the top-level elements that it renders. */
function followElements(start: ChildNode, placement: Placement, actions: Actions, firstOnly = false): void {
  const { anchor, scope, owner, position } = placement;
  const bound = new Map<Element, Owner>();
  let wrapper: Element | undefined;
  const follow = (): void => {
    const nodes = nodesBetween(start, anchor);
    let all = nodes.filter((node) => node instanceof Element);
    // Text can carry no tooltip and cannot be hidden, so it gets a tag.
    if (!wrapper && actions.onElement.length > 0 && !(firstOnly && all[0]) && nodes.some(isLooseText)) {
      start.before((wrapper = createTag(document, { ...position, name: position.namespace ? 'tspan' : 'span' })));
      wrapper.append(...nodes);
    }
    if (wrapper) all = [wrapper];
    const elements = new Set(firstOnly ? all.slice(0, 1) : all);
    for (const [element, lifetime] of bound) {
      if (!elements.has(element) && bound.delete(element)) lifetime.dispose();
    }
    for (const element of elements) {
      if (bound.has(element)) continue;
      const lifetime = new Owner(owner.group);
      const main = element instanceof RjElement ? (): Element | undefined => element.mainElement : undefined;
      bound.set(element, lifetime);
      bindElement(element, actions, scope, lifetime, main);
      if (actions.edit) lifetime.watch(() => applyEdits(main?.() ?? element, actions, scope));
    }
  };
  owner.defer(() => owner.watch(() => scope.runtime.structure(), follow));
  owner.onDispose(() => bound.forEach((lifetime) => lifetime.dispose()));
}
