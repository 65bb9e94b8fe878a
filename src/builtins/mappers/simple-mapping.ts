import { isRecord, keepUnchanged, readPath, RjError } from '../../base/index.ts';
import type { WriteMode } from '../../store/index.ts';
import { Reference, splitPath } from '../../values/index.ts';
import { defineMapper, literal, map, shape, value } from '../../view/index.ts';

const MODES: readonly unknown[] = ['replace', 'add', 'move', 'remove'];

const updateMode = literal('How to write: `add` appends to a list, and `move` shifts an item by that many places.', {
  default: 'replace',
  oneOf: MODES,
});

/** `items[0].name` is accepted for `items.0.name`. */
const toKeys = (path: unknown): string[] =>
  splitPath(
    String(path)
      .replace(/\[(\d+)\]/g, '.$1')
      .replace(/^\./, ''),
  );

export const simpleMapping = defineMapper({
  description: 'Copies values from a reply to places in the data: all of them, or none if a required one is missing.',
  props: {
    stringMap: map(
      'For each location, what to write there.',
      shape('A value of the reply.', {
        value: value('Its path in the reply, such as `user.name`.', { required: true, type: ['string', 'number'] }),
        required: value('With `false`, the reply may lack it.', { default: true, type: 'boolean' }),
        defaultValue: value('Written when it is missing and not required. Without one, nothing is written.'),
        updateMode,
      }),
      { required: true },
    ),
    onErrorMap: map(
      'For each location, what to write there instead when a required value is missing.',
      shape('A value of the document or the data.', { value: value('The value, or a reference to it.'), updateMode }),
    ),
  },
  map({ stringMap, onErrorMap }, reply, { scope, source }) {
    const missing: string[] = [];
    let writes = Object.entries(stringMap).flatMap(([location, entry]) => {
      let value = readPath(reply, toKeys(entry.value));
      if (value === undefined && entry.required !== false) missing.push(`"${String(entry.value)}"`);
      if (value === undefined) value = entry.defaultValue;
      return value === undefined ? [] : { location, value: value as unknown, mode: entry.updateMode };
    });
    if (missing.length > 0) {
      if (source.get('onErrorMap') == null) {
        throw new RjError('request', `The reply lacks ${missing.join(', ')}, so none of it was written.`);
      }
      writes = Object.entries(onErrorMap).map(([location, { value, updateMode }]) => ({
        location,
        value,
        mode: updateMode,
      }));
    }
    const bad = writes.find(({ mode }) => !MODES.includes(mode));
    if (bad) {
      const guess = { word: String(bad.mode), among: MODES as string[] };
      throw new RjError('bad-value', `"${guess.word}" is no updateMode, so nothing was written.`, { guess });
    }
    for (const { location, value, mode } of writes) {
      const cell = new Reference(location).locate(scope);
      if (mode === 'replace') cell.write(keepUnchanged(value, cell.value));
      else cell.write(mode === 'move' && isRecord(value) ? value.increment : value, mode as WriteMode);
    }
  },
});
