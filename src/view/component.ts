import { Lazy } from '../base/index.ts';
import { MergedSource, type Source } from '../document/index.ts';
import { applyEdits, bindElement, type Actions } from './actions.ts';
import type { Block } from './block.ts';
import type { Cursor } from './blueprint.ts';
import {
  findDefinition,
  type Component,
  type ComponentClass,
  type ElementDefinition,
  type Families,
  type Placement,
} from './definitions.ts';
import { followElements } from './follow-elements.ts';
import { compileProps } from './props.ts';
import { RjElement } from './rj-element.ts';
import { scopeAt } from './templates.ts';
import { toText } from './text.ts';
import { compilerOf, type Position } from './view.ts';

type Build = (anchor: ChildNode, owner: Block) => void;

const IN_HTML: Position = {};

/** Adds a node whose `type` is in the registry. */
export function addComponent(source: Source, entry: Families['element'], actions: Actions, cursor: Cursor): void {
  const overrides = 'becomes' in entry && entry.becomes?.(source);
  if (overrides) {
    const other = findDefinition(source, 'element', overrides.type);
    if (!other) return source.report('unknown-type', `There is no element "${overrides.type}" to build this one on.`);
    return addComponent(new MergedSource(source, source.standIn(overrides), overrides), other, actions, cursor);
  }
  const position = cursor.namespace ? { namespace: cursor.namespace } : IN_HTML;
  const { keys, depth } = cursor;
  const compile = (definition: ElementDefinition): Build => {
    const args = compileProps(definition.props, source, position);
    return (anchor, owner) => {
      const scope = scopeAt(owner.scope, keys, depth);
      source.attempt(() => place(definition, { args: args(scope), scope, source, owner, position, anchor }, actions));
    };
  };
  const here = entry instanceof Lazy ? entry.loaded : entry;
  if (here) return cursor.blueprint.slot(cursor, compile(here));
  const late = compilerOf(source).withDefinition(entry, compile);
  cursor.blueprint.slot(cursor, (anchor, owner) => void owner.watch(late, (build) => build?.(anchor, owner)));
}

const worksOnElements = ({ edit, onElement, reactions }: Actions): unknown => edit ?? onElement[0] ?? reactions[0];

function place(definition: ElementDefinition, placement: Placement, actions: Actions): void {
  const { anchor, scope, owner } = placement;
  const element = definition.element && createComponent(definition.element);
  if (element instanceof RjElement && !element.rendersBeside) {
    const main = (): Element | undefined => element.mainElement;
    anchor.before(element);
    if (actions.edit) element.afterRender(() => applyEdits(main(), actions, scope));
    element.attach(placement);
    bindElement(element, actions, scope, owner, main);
    actions.start?.(scope, owner, main);
    return;
  }
  if (worksOnElements(actions)) {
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
