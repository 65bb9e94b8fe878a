// The live view need not be the one that was rendered: the page may have other data, another language or a newer document.
import { fieldOf, isControl, isTick, PLACE, type Control } from '../../view/index.ts';

const placeOf = (control: Element): string | undefined => control.getAttribute(PLACE) ?? fieldOf.get(control)?.place;

/** What an element has in common with its twin, and with few others. */
function likeness(element: Element): string {
  const { localName } = element;
  if (!isControl(localName)) return element.matches('a, button') ? `${localName} ${element.textContent}` : localName;
  const { type, name, value } = element as Control;
  const place = placeOf(element);
  return JSON.stringify([type, place ?? [name, element.id], isTick(element) && value]);
}

function byLikeness(elements: Iterable<Element>): Map<string, Element[]> {
  const groups = new Map<string, Element[]>();
  for (const element of elements) {
    const key = likeness(element);
    if (!groups.get(key)?.push(element)) groups.set(key, [element]);
  }
  return groups;
}

/** Text typed in a row of unnamed inputs must not land in a row that shows another record. */
const startsAlike = (rendered: Element, live: Element): boolean =>
  placeOf(rendered) !== undefined ||
  !rendered.matches('input[type=text i], input:not([type]), textarea') ||
  (rendered as HTMLInputElement).defaultValue === (live as HTMLInputElement).value;

/** Pairs the elements of rendered markup with those of the live view. */
export class Twins {
  readonly #root: Element;
  readonly #rendered: Element[];
  /** What the author wrote beside the markup. */
  readonly #others: Set<Element>;

  constructor(root: Element, rendered: Element[]) {
    this.#root = root;
    this.#rendered = rendered;
    this.#others = new Set(root.querySelectorAll('*'));
    for (const element of rendered) this.#others.delete(element);
  }

  /** The twins that these have in the view as it is now. An element outside the markup is its own. */
  find(wanted: Element[]): Map<Element, Element | undefined> {
    const tags = new Set(wanted.map(({ localName }) => localName));
    const matters = (element: Element): boolean => tags.has(element.localName) && !this.#others.has(element);
    const live = byLikeness([...this.#root.querySelectorAll('*')].filter(matters));
    const twins = new Map<Element, Element | undefined>(wanted.map((element) => [element, element]));
    for (const [key, group] of byLikeness(this.#rendered.filter(matters))) {
      group.forEach((element, index) => {
        const twin = live.get(key)?.[index];
        twins.set(element, twin && (group.length === 1 || startsAlike(element, twin)) ? twin : undefined);
      });
    }
    return twins;
  }
}
