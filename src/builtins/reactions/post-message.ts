import { isRecord } from '../../base/index.ts';
import { defineReaction, value } from '../../view/index.ts';

export const postMessage = defineReaction({
  description: 'Posts a message to a window, where `on: message` reactions can hear it.',
  props: {
    message: value('What to post.'),
    messageTarget: value('The window.', { default: 'parent', oneOf: ['parent', 'self'] }),
    targetOrigin: value("The origin that the window must have. The page's own by default.", { type: 'string' }),
    includeChangedValue: value("Adds a checkbox's state to the message, as `changedValue`.", { type: 'boolean' }),
  },
  run({ message, messageTarget, targetOrigin, includeChangedValue }, { event }) {
    const control = event?.target as HTMLInputElement | undefined;
    const adds = includeChangedValue && control?.type === 'checkbox';
    const posted = adds && isRecord(message) ? { ...message, changedValue: control.checked } : message;
    (messageTarget === 'self' ? window : window.parent).postMessage(
      posted,
      typeof targetOrigin === 'string' ? targetOrigin : '/',
    );
  },
});
