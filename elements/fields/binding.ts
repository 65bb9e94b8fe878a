import type { Cell, Scope } from '../../src/store/index.ts';
import type { Placement } from '../../src/view/index.ts';
import type { dataProps } from './props.ts';

/** A node that is a whole template or a whole row has no key of its own. */
export const implicitPlace = ({ own, template }: Scope): Cell =>
  own === template || own.isItem ? own : template.child(own.key);

/** The place of an element's value: its `dataLocation`, else its key in the current template. */
export function bindValue({ args, scope, owner, source }: Placement<typeof dataProps>): Cell {
  if (args.dataLocation) return args.dataLocation;
  const cell = implicitPlace(scope);
  if (source.has('defaultFieldValue')) {
    owner.watch(
      () => (cell.get() === undefined ? [args.defaultFieldValue] : undefined),
      (missing) => missing && cell.write(missing[0], 'replace', { silent: true }),
    );
  }
  return cell;
}

/** The value to show. Without a default, `null` stays `null`: an option may stand for it. */
export function shownValue(cell: Cell, args: Placement<typeof dataProps>['args']): unknown {
  const data = cell.get();
  return data ?? args.defaultFieldValue ?? data;
}
