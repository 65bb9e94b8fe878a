/** Tags are compared without regard to case, and content systems write `fr_FR`. */
export const normalTag = (tag: unknown): string => String(tag).trim().toLowerCase().replaceAll('_', '-');

/** A tag and the wider ones that it falls back on: `fr-ca`, then `fr`. */
export function widening(tag: unknown): string[] {
  const parts = normalTag(tag).split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}
