import { RjError } from '../../base/index.ts';
import type { Cell, Scope } from '../../store/index.ts';
import { literal, location, value, type Args } from '../../view/index.ts';

/** The two ways in which `removeData` and `moveData` name their item. */
export const TARGET = {
  path: location('The item.'),
  target: literal('In place of `path`: the data of the current template.', { oneOf: ['currentTemplateData'] }),
  parentLevel: value('With `target`: how many keys to go up from there.', { default: 0, type: 'number' }),
};

export function findTarget({ path, target, parentLevel }: Args<typeof TARGET>, scope: Scope): Cell {
  let cell = target === 'currentTemplateData' ? scope.template.place : path;
  if (!cell) throw new RjError('bad-path', 'Name the item with "path", or with "target: currentTemplateData".');
  for (let level = target ? Number(parentLevel) : 0; level > 0 && cell.parent; level--) cell = cell.parent;
  // Outside any template that is all the data, which nobody means to remove by this name.
  if (target && !cell.parent && cell === scope.root) {
    throw new RjError(
      'bad-path',
      '"currentTemplateData" is the whole data here. Use it inside a template that a "load" opens.',
    );
  }
  return cell;
}
