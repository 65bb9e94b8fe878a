import { Owner } from '../store/index.ts';
import { applyEdits, bindElement, type Actions } from './actions.ts';
import { nodesBetween } from './block.ts';
import type { Placement } from './definitions.ts';
import { RjElement } from './rj-element.ts';
import { isElement, isTextNode } from './stand-ins.ts';
import { createTag } from './tag-names.ts';

/** Empty text counts, as a reference may fill it. A space between two tags does not. */
const isLooseText = (node: Node): boolean => isTextNode(node) && !/^\s+$/.test(node.data);

/** For a node with no element of its own: keeps its actions on the top-level elements that it renders. */
export function followElements(start: ChildNode, placement: Placement, actions: Actions, firstOnly = false): void {
  const { anchor, scope, owner, position } = placement;
  const bound = new Map<Element, Owner>();
  let wrapper: Element | undefined;
  const follow = (): void => {
    const nodes = nodesBetween(start, anchor);
    let all = nodes.filter(isElement);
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
  owner.defer(() => owner.watch(() => [scope.runtime.followStructure()], follow));
  owner.onDispose(() => bound.forEach((lifetime) => lifetime.dispose()));
}
