/** Also a carriage return, which a parser would drop, and what opens a tag of Twig, Liquid or Go's templates. */
const SPECIAL = /[&<>"\r]|\{(?=[{%#]|$)/g;

const NAMES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

/** For a text or for the value of an attribute. */
export const escapeText = (text: string): string =>
  text.replace(SPECIAL, (character) => `&${NAMES[character] ?? `#${character.charCodeAt(0)}`};`);
