import { RjError, type Guess } from '../../base/index.ts';

export const LIMITS = { length: 10_000, depth: 100, steps: 10_000_000 } as const;

export const mistake = (message: string, guess?: Guess): RjError => new RjError('expression', message, { guess });

export const tooDeep = (): RjError => mistake(`This expression is nested more than ${LIMITS.depth} levels deep.`);

/** What people type out of habit where the parser stops, and what to write instead. */
const HABITS: [typed: RegExp, advice: string][] = [
  [/^=>/, 'The parameters of an arrow are plain names, as in (item, index) => ….'],
  [/^=/, 'Compare with "==". An expression cannot assign: write its result with setData.'],
  [/^`/, 'Join text with concat(…).'],
  [/^\.\.\./, 'Nothing can be spread.'],
  [/^and\b/, 'Write "&&".'],
  [/^or\b/, 'Write "||".'],
  [/^[‘’“”]/, 'Use straight quotes.'],
];

export function syntaxMistake(text: string, index: number, reason: string): RjError {
  const rest = text.slice(index);
  const place = rest ? `at "${rest.length > 20 ? `${rest.slice(0, 20)}…` : rest}"` : 'at its end';
  const advice = HABITS.find(([typed]) => typed.test(rest))?.[1];
  const why = reason.charAt(0).toLowerCase() + reason.slice(1);
  return mistake(`This expression cannot be read ${place}: ${why}.${advice ? ` ${advice}` : ''}`);
}

export function unknownName(word: string, parameters: readonly string[]): RjError {
  const advice = `Data is "~.${word}" or "~~.${word}", text is in quotes, and a key with a hyphen is ~["a-${word}"].`;
  return mistake(`"${word}" means nothing in this expression. ${advice}`, {
    word,
    among: [...parameters, '$event', '$index', 'true', 'false', 'null', 'undefined'],
  });
}

/** JavaScript's names for what has another name here. */
const KNOWN_AS = new Map([
  ['toUpperCase', 'upper'],
  ['toLowerCase', 'lower'],
  ['toFixed', 'round'],
  ['toLocaleString', 'formatNumber'],
  ['toLocaleDateString', 'formatDate'],
  ['sort', 'sortBy'],
  ['replaceAll', 'replace'],
  ['substring', 'slice'],
  ['reduce', 'sum'],
  ['length', 'count'],
  ['parseInt', 'number'],
  ['parseFloat', 'number'],
  ['String', 'concat'],
]);

export function unknownFunction(word: string, among: string[], asMethod = false): RjError {
  const known = KNOWN_AS.get(word) ?? among.find((name) => name === word);
  const problem = asMethod
    ? `An expression cannot call a method such as "${word}".`
    : `There is no function "${word}".`;
  return known ? mistake(`${problem} Write ${known}(…).`) : mistake(problem, { word, among });
}
