import { Observable } from '../store/index.ts';

/** A rule of the root hides what has it, so an element's own style is left alone. */
const ATTRIBUTE = 'data-rj-hidden';
export const HIDDEN = `[${ATTRIBUTE}]`;

/** One for each element that has asked, so that hiding a part of the page wakes nothing outside it. */
const askers = new WeakMap<Element, Observable>();

/** Adds or takes away one reason to hide an element. Counting them lets two conditions overlap. */
export function countHidden(element: Element, change: 1 | -1): void {
  const total = Number(element.getAttribute(ATTRIBUTE)) + change;
  if (total > 0) element.setAttribute(ATTRIBUTE, String(total));
  else element.removeAttribute(ATTRIBUTE);
  askers.get(element)?.changed();
  for (const inner of element.querySelectorAll('*')) askers.get(inner)?.changed();
}

/** Whether `visuallyHide` hides an element or one around it. The calling effect runs again when that may change. */
export function isHidden(element: Element): boolean {
  if (!askers.has(element)) askers.set(element, new Observable());
  askers.get(element)!.track();
  return element.closest(HIDDEN) !== null;
}
