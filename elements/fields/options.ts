import { isContainer, isRecord, toList, type Fields } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import { Store, type Scope } from '../../src/store/index.ts';
import { compileValue, isDynamic } from '../../src/values/index.ts';
import { asText, compilerOf, kind, value, type Args, type Position, type View } from '../../src/view/index.ts';

export interface Option {
  readonly value?: unknown;
  readonly label?: unknown;
  readonly attributes?: unknown;
  /** The label as a view, when the document wrote more than text. A label from the data is never one. */
  readonly view?: View;
  /** The scope of that view, when `optionMapping` wrote it. */
  readonly scope?: Scope;
}

function labelView(option: Source, position: Position): View | undefined {
  const label = option.at('label');
  return isContainer(label.value) && !isDynamic(label.value) ? compilerOf(option).view(label, position) : undefined;
}

const written = kind('value', (source, position) => {
  const read = compileValue(source);
  const views = source.items().map((option) => labelView(option, position));
  return (scope) => ({ items: read(scope), views });
});

const mapping = kind('value', (source, position) => {
  const read = compileValue(source);
  const view = labelView(source, position);
  return (scope) =>
    (option: Option, item: unknown): Option => {
      if (source.value == null) return option;
      const inner = scopeOfItem(scope, item);
      // The mapping may come from the data, which must not get to name a view.
      const mapped = { ...option, ...(read(inner) as Fields), view: option.view, scope: undefined };
      return source.has('label') ? { ...mapped, view, scope: inner } : mapped;
    };
});

export const optionProps = {
  options: written('The choices: each is `{ label, value, attributes }`, or a value that is its own label.', {
    type: 'array',
  }),
  dynamicOptions: value('A reference to a list of choices, used instead of `options`.'),
  optionMapping: mapping('Keys laid over those of each choice, in which `~` is the choice: `{ label: ~.name }`.', {
    type: 'object',
  }),
};

/** A scope in which `~` is a value that has no place in the data. */
export function scopeOfItem(scope: Scope, item: unknown): Scope {
  const cell = new Store(item, 'this item is not part of the data').root;
  return scope.enter(cell, cell);
}

type OptionArgs = Args<typeof optionProps>;

/** The choices as the document or the data has them. */
export const readChoices = (args: OptionArgs, source: Source): OptionArgs['options'] =>
  source.get('dynamicOptions') == null ? args.options : { items: args.dynamicOptions, views: [] };

export const readOptions = (args: OptionArgs, source: Source): Option[] =>
  toOptions(readChoices(args, source), args.optionMapping);

export function toOptions({ items, views }: OptionArgs['options'], map: OptionArgs['optionMapping']): Option[] {
  return (Array.isArray(items) ? items : []).map((item: unknown, index) => {
    const { label, value, attributes } = isRecord(item) ? item : ({ label: item, value: item } as Fields);
    return map({ label, value, attributes, view: views[index] }, item);
  });
}

/** A label as plain text. The parts of a list are joined. */
export const labelText = ({ label }: Option): string => toList(label).map(asText).join('');

/** The scope for the view of an option's label, which has no own data to lay over it. */
export const labelScope = (option: Option, field: Scope): Scope =>
  option.scope ?? field.enter(field.runtime.nowhere('a label has no data of its own').root);
