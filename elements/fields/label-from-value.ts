import { deepEqual } from '../../src/base/index.ts';
import { shared } from '../../src/store/index.ts';
import { asText, defineElement, toText, value, type Placement } from '../../src/view/index.ts';
import { bindValue, shownValue } from './binding.ts';
import { labelScope, labelText, optionProps, readChoices, toOptions, type Option } from './options.ts';
import { dataProps } from './props.ts';

const sameText = (a: unknown, b: unknown): boolean =>
  typeof a !== 'object' && typeof b !== 'object' && a !== undefined && b !== undefined && asText(a) === asText(b);

/** Going through fewer options than this is as quick as looking one up. */
const WORTH_AN_INDEX = 16;

/** Equal values have the same key, however they are compared. */
const keyOf = (value: unknown): string => (typeof value === 'object' ? '' : asText(value));

function byKey(options: Option[]): Map<string, Option[]> {
  const index = new Map<string, Option[]>();
  for (const option of options) {
    const key = keyOf(option.value);
    if (!index.get(key)?.push(option)) index.set(key, [option]);
  }
  return index;
}

/** The options that may have a value. A long list is mapped once for all the rows that look into it. */
function candidates({ args, source, scope }: Placement<typeof optionProps>, value: unknown): Option[] {
  const [choices, map] = [readChoices(args, source), args.optionMapping];
  const { items } = choices;
  if (!Array.isArray(items) || items.length < WORTH_AN_INDEX) return toOptions(choices, map);
  return shared([source, scope.inherited, items], () => byKey(toOptions(choices, map))).get(keyOf(value)) ?? [];
}

export const LabelFromValue = defineElement({
  description: 'Shows the label of the option that has the value in the data, or the value itself when none has.',
  props: {
    ...dataProps,
    ...optionProps,
    loose: value('Compares as text, so that `2` matches `"2"`.', { type: 'boolean' }),
  },
  mount(placement) {
    const { args, source, scope, owner, anchor } = placement;
    const cell = bindValue(placement);
    const text = new Text();
    anchor.before(text);
    let option: Option | undefined;
    owner.watch(
      () => {
        const shown = shownValue(cell, args);
        const equal = args.loose ? sameText : deepEqual;
        option = candidates(placement, shown).find(({ value }) => equal(value, shown));
        text.data = option ? (option.view ? '' : labelText(option)) : asText(shown) || toText(shown, source);
        // The view of a mapping is the same for every option, and has to be built again for another.
        return option?.view && (option.scope ?? option.view);
      },
      () => {
        const block = option?.view?.mount(labelScope(option, scope), anchor.parentNode!, anchor);
        return () => (owner.disposed ? block?.dispose() : block?.remove());
      },
    );
  },
});
