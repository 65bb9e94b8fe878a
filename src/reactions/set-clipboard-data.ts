import { defineReaction } from '../plugins/definitions.ts';
import { location, value } from '../plugins/props.ts';
import { isText } from '../store/data.ts';
import { copyText } from '../view/clipboard.ts';

export const setClipboardData = defineReaction({
  description: 'Copies a text or a number to the clipboard.',
  props: {
    value: value('What to copy.', { required: true }),
    statusPath: location('Receives `copied` or `failed`.'),
  },
  async run({ value, statusPath }) {
    const copied = isText(value) && value !== '' && (await copyText(String(value)));
    statusPath?.write(copied ? 'copied' : 'failed');
  },
});
