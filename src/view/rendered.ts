// How a root knows the markup that was rendered for it ahead of time. Its ends are elements, since minifiers drop comments.

/**
 * On the `style` that starts it, where it names an element of each chunk that the view needs. On the `template` that ends
 * it. And on its fields, which would otherwise be taken for the page's own.
 */
export const RENDERED = 'data-rj-rendered';

/** On the control of a field: its place in the data. */
export const PLACE = 'data-rj-place';

/** On a `details` that starts open. Its own attribute follows the user. */
export const STARTS_OPEN = 'data-rj-open';

export function renderedEnd(root: Element, tag: 'style' | 'template'): Element | undefined {
  for (let child = root.firstElementChild; child; child = child.nextElementSibling) {
    if (child.localName === tag && child.hasAttribute(RENDERED)) return child;
  }
  return undefined;
}
