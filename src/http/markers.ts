const counts = new WeakMap<Element, Record<string, number>>();

/** Counts a request in (1) or out (-1). The element has the attribute for as long as any is in. */
export function mark(element: Element | undefined, attribute: string, step: number): void {
  if (!element) return;
  const open = counts.get(element) ?? {};
  counts.set(element, open);
  if ((open[attribute] = (open[attribute] ?? 0) + step)) element.setAttribute(attribute, 'true');
  else element.removeAttribute(attribute);
}
