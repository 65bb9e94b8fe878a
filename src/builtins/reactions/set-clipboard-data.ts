import { isText } from '../../base/index.ts';
import { copyText, defineReaction, location, value } from '../../view/index.ts';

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
