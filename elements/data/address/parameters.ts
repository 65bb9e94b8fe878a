/** The part of a URL that holds the parameters. */
export type Part = 'search' | 'hash';

export const getParameter = (url: URL, part: Part, name: string): string[] =>
  new URLSearchParams(url[part].slice(1)).getAll(name);

/** Keeps the spelling and the order of all the others, which `URLSearchParams` would write anew. */
export function setParameter(url: URL, part: Part, name: string, texts: string[]): void {
  const isOurs = (pair: string): boolean => new URLSearchParams(pair).has(name);
  const pairs = url[part].slice(1).split('&').filter(Boolean);
  const at = pairs.findIndex(isOurs);
  const others = pairs.filter((pair) => !isOurs(pair));
  if (texts.length > 0) {
    const ours = new URLSearchParams(texts.map((text) => [name, text]));
    others.splice(at < 0 ? others.length : at, 0, String(ours));
  }
  url[part] = others.join('&');
}
