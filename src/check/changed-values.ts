// Values that the parser reads, without complaint, as something other than what is written.
import type { Path } from '../base/index.ts';
import { quote, type Entry, type Finding, type Outline, type Spot } from '../diagnostics/advice/index.ts';
import { isLongInteger } from '../document/index.ts';

const KEEP = 'Put it in quotes to keep it as text.';

/** What becomes of a value that has no quotes, if that is likely to surprise. */
function misreading(text: string, key: string): string | undefined {
  if (isLongInteger(text)) return undefined;
  if (/^[-+]?\.(inf|nan)$/i.test(text)) return 'a number that JSON cannot hold';
  if (!/^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+)$/i.test(text) || /^0[XO]/.test(text))
    return undefined;
  const number = Number(text);
  const changes =
    /^(\+|-?0[\dxo])|^\d+e\d+$/i.test(text) ||
    (/^-?\d+$/.test(text) && String(number) !== text && number !== 0) ||
    // 9.90 is as good a price as 9.9, but 1.10 is another version than 1.1.
    (/version|release|code|ref|^id$/i.test(key) && String(number) !== text);
  return changes && Number.isFinite(number) ? `the number ${number}` : undefined;
}

/** A location takes a bare `~` for the template's data. The value of a reaction and the content of a tag do not. */
function losesTilde(key: string, { entries }: Spot): boolean {
  if (key === 'value') return entries?.has('what') === true;
  return key === 'content' && /^[a-z]/.test(entries?.get('type')?.spot.plain ?? '');
}

export function findChangedValues(text: string, { top, lines }: Outline): Finding[] {
  const findings: Finding[] = [];
  const visited = new Set<Spot>();
  const commentAt = (pattern: RegExp, offset: number): string | undefined => {
    pattern.lastIndex = offset;
    return pattern.exec(text)?.[1];
  };

  function visit({ spot, keyStart, repeated }: Entry, path: Path): void {
    const warn = (offset: number, message: string): unknown =>
      findings.push({ code: 'bad-value', warning: true, message, path, ...lines.place(offset) });
    const key = String(path.at(-1));
    if (repeated) warn(keyStart!, `${quote(key)} is written twice, and its first value is lost.`);
    // An alias is the spot of its anchor again.
    if (visited.has(spot)) return;
    visited.add(spot);
    for (const [name, entry] of spot.entries ?? []) {
      visit(entry, [...path, name]);
      if (entry.spot.plain === '~' && path[0] !== 'data' && losesTilde(name, spot))
        warn(entry.spot.start, 'A bare ~ is read as null. Write "~" for the template\'s data, or else null.');
    }
    for (const merged of spot.merged ?? []) visit({ spot: merged }, path);

    const { plain, start } = spot;
    const read = plain && misreading(plain, key);
    if (read) warn(start, `${plain} is read as ${read}. ${KEEP}`);
    if (plain === undefined) return;
    const [offset, pattern] = plain ? [start + plain.length, / (#\d\S*)/y] : [keyStart, /[^\s:]+: +(#[^\s#]+)/y];
    const comment = offset === undefined ? undefined : commentAt(pattern, offset);
    if (comment)
      warn(plain ? start : offset!, `${quote(comment)} is read as a comment. Put the whole value in quotes.`);
  }

  if (top) visit({ spot: top }, []);
  return findings;
}
