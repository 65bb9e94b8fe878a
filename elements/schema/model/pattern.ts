/** An escape, a class, a count, or any other character. */
const TOKENS = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[^]/gu;

const compiles = (pattern: string): boolean => {
  try {
    return Boolean(new RegExp(pattern, 'u'));
  } catch {
    return false;
  }
};

/** `\-`, `\_` and their kin. */
const spellEscapes = (text: string): string =>
  text.replace(/\\(.)/gu, (escape, character: string) =>
    /[a-z\d]/i.test(character) ? escape : `\\u{${character.codePointAt(0)!.toString(16)}}`,
  );

function mend(token: string): string {
  if (/^[{}\]]$/.test(token)) return `\\${token}`;
  if (token === '\\A') return '^';
  if (/^\\[zZ]$/.test(token)) return '$';
  // As in `[\w-.]`.
  return spellEscapes(token.startsWith('[') ? token.replace(/(?<=\\[wds])-|(?<!\\)-(?=\\[wds])/gi, '\\-') : token);
}

/**
 * A pattern as the validator can take it, if there is a way. That reads them in JavaScript's Unicode mode, which refuses
 * spellings that Python, PHP and older JavaScript allow.
 */
export function readPattern(pattern: string): string | undefined {
  return [pattern, pattern.replaceAll('(?P<', '(?<').replace(TOKENS, mend)].find(compiles);
}
