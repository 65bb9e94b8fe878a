/** Letter case and width, separators and stray quotes are not what makes two names different. */
const bare = (word: string): string =>
  word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_:“”‘’"'-]/g, '');

/** The edits from one word to another, where swapping two neighbours is one. Past `most`, it stops counting. */
function distance(a: string, b: string, most: number): number {
  let before: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? before[j - 2]! + 1 : Infinity;
      row[j] = Math.min(last[j]! + 1, row[j - 1]! + 1, last[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1), swapped);
    }
    if (Math.min(...row) > most) return Infinity;
    [before, last] = [last, row];
  }
  return last[b.length]!;
}

/** Comparing takes the product of the lengths, and no name is this long. */
const LONGEST = 64;
/** Each of a thousand problems must not be compared with each of a million names. */
const MOST_NAMES = 500;

/** The name that a word is a misspelling of. */
export function nearMiss(word: string, among: readonly string[]): string | undefined {
  const wanted = bare(word);
  if (wanted.length > LONGEST) return undefined;
  const allowed = wanted.length < 3 ? 0 : wanted.length < 6 ? 1 : wanted.length < 12 ? 2 : 3;
  let best: string | undefined;
  let least = allowed + 1;
  for (const name of among.slice(0, MOST_NAMES)) {
    const other = bare(name);
    if (name === word || Math.abs(other.length - wanted.length) > allowed) continue;
    // Of two that are as near, the one that starts alike: a component for a capital, a tag for none.
    const edits = distance(wanted, other, Math.min(allowed, least)) + (name[0] === word[0] ? 0 : 0.5);
    if (edits < least) [best, least] = [name, edits];
  }
  return best;
}

/** The name that was probably meant: a near miss, or one that the word is the start of, as `Checkbox` is. */
export function suggest(word: string, among: readonly string[]): string | undefined {
  const start = bare(word);
  const longer = (name: string): boolean => name !== word && start.length > 3 && bare(name).startsWith(start);
  return nearMiss(word, among) ?? among.slice(0, MOST_NAMES).find(longer);
}

/** A sentence, with the question that offers a name. */
export const didYouMean = (sentence: string, name: string | undefined): string =>
  name === undefined ? sentence : `${sentence.replace(/\.$/, '')}: did you mean "${name}"?`;

/** Text from a document, short enough for a message. */
export const quote = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 59)}…` : text);
