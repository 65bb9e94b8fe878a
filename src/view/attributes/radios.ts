import type { Cell } from '../../store/index.ts';
import { fieldOf, restore, shown, type Control } from './controls.ts';

/** For a field's radio, the place of its value. For a plain one, its row or its root. */
const places = new WeakMap<Control, Cell>();
const suffixes = new WeakMap<Cell, number>();
const changed = new Set<Control>();
let lastSuffix = 0;

/** Outside a form, all the radios of one name in a page are one group, whatever they are bound to. This parts them. */
export function placeRadio(radio: Control, place: Cell): void {
  places.set(radio, place);
  if (radio.form) return;
  if (changed.size === 0) {
    queueMicrotask(() => {
      const pages = new Set([...changed].map((each) => each.getRootNode() as ParentNode));
      changed.clear();
      pages.forEach(partRadios);
    });
  }
  changed.add(radio);
}

/** The first place keeps the name that the author gave. */
function partRadios(page: ParentNode): void {
  const radios = [...page.querySelectorAll('input')].filter((each) => places.has(each) && each.name && !each.form);
  const holders = new Map<string, Cell>();
  const contested = new Set<string>();
  for (const radio of radios) {
    // Plain radios in several rows may well be one choice, until the data checks two of them.
    if (!fieldOf.has(radio) && !shown.get(radio)?.checked) continue;
    if (!holders.has(radio.name)) holders.set(radio.name, places.get(radio)!);
    else if (holders.get(radio.name) !== places.get(radio)) contested.add(radio.name);
  }
  const rivals = radios.filter(({ name }) => contested.has(name));
  for (const radio of rivals) {
    const place = places.get(radio)!;
    if (!suffixes.has(place)) suffixes.set(place, ++lastSuffix);
    if (place !== holders.get(radio.name)) radio.name += `-rj${suffixes.get(place)}`;
  }
  for (const radio of rivals) {
    restore(radio);
    fieldOf.get(radio)?.requestUpdate();
  }
}
