import type { RjElement } from '../../index.ts';

/** Mixed from the colour of the text, so that they suit a light page and a dark one. */
export const LINE = 'color-mix(in srgb, currentColor 18%, transparent)';
export const TINT = 'color-mix(in srgb, currentColor 4%, transparent)';

export const isMap = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The node's attributes, with a class of the plugin's before the document's own. */
export function withClass({ evaluatedAttributes }: RjElement<unknown>, name: string): Record<string, unknown> {
  return { ...evaluatedAttributes, class: [name, evaluatedAttributes.class].flat() };
}

/** A property that holds source text. */
export function textOf(value: unknown, name: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (value == null) return '';
  throw new TypeError(`"${name}" must be text. In YAML, start it with "|".`);
}
