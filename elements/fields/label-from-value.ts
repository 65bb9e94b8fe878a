import { defineElement } from '../../src/plugins/definitions.ts';
import { value } from '../../src/plugins/props.ts';
import { deepEqual } from '../../src/store/data.ts';
import { asText } from '../../src/view/attributes/controls.ts';
import { toText } from '../../src/view/text.ts';
import { bindValue, shownValue } from './binding.ts';
import { labelScope, labelText, optionProps, readOptions, type Option } from './options.ts';
import { dataProps } from './props.ts';

const sameText = (a: unknown, b: unknown): boolean =>
  typeof a !== 'object' && typeof b !== 'object' && a !== undefined && b !== undefined && asText(a) === asText(b);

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
        option = readOptions(args, source).find(({ value }) => equal(value, shown));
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
