import { toList } from '../../src/base/index.ts';
import { defineElement, toText, value } from '../../src/view/index.ts';

export const Join = defineElement({
  description: 'Shows the items of a list as one text.',
  props: {
    content: value('The list.', { required: true }),
    separator: value('What stands between two items.', { default: ', ', type: 'string' }),
  },
  text: ({ content, separator }, { source }) =>
    toList(content)
      .flat()
      .map((item) => (typeof item === 'boolean' ? String(item) : toText(item, source)))
      .join(toText(separator, source)),
});
