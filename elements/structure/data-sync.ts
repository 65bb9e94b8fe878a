import { tie, watchSyncable, type Saver } from '../../src/http/index.ts';
import type { Owner } from '../../src/store/index.ts';
import { defineElement, location, MarkerElement, shape, value } from '../../src/view/index.ts';
import { forms } from '../chunks.ts';

const props = {
  path: location('The syncable: an object with a `submission_url`, and the `data` to watch.', { required: true }),
  mode: value('Saves after a pause, on each edit, or only on `trigger`.', {
    default: 'onIdle',
    oneOf: ['onIdle', 'immediate', 'manual'],
  }),
  idleDelay: value('The pause of `onIdle`, in milliseconds.', { default: 1000, type: 'number' }),
  trigger: location('Writing `true` there saves at once, in any mode. It is then set back to `false`.'),
  maxRetries: value('How often to try again after a 5xx, a 408, a 429, a timeout or a broken connection.', {
    default: 0,
    type: 'number',
  }),
  retryDelay: value('The pause before a retry, in milliseconds, unless the server sends `Retry-After`.', {
    default: 5000,
    type: 'number',
  }),
  timeout: value('Milliseconds until a save counts as failed. Without it, a save may take any time.', {
    type: 'number',
  }),
  mergeKey: value('Instances with the same key, anywhere in the page, share their edits and save them once.'),
  draft: value('Keeps unsaved edits in the browser: `true`, or a key that names the user.'),
  messages: shape('The texts that it writes in `status.message`.', {
    syncing: value('During a save.', { default: 'Saving…', type: 'string' }),
    saved: value('After a save whose reply holds no syncable.', { default: 'Saved', type: 'string' }),
  }),
};

/**
 * Saves an object of the data to a server when it is edited. It renders nothing.
 *
 * @tagname rj-data-sync
 * @fires {CustomEvent<{ value: unknown, responseContext: { status: number } }>} syncSuccess - A save succeeded. Bubbles.
 * @fires {CustomEvent<{ value: unknown, responseContext: { status?: number } }>} syncError - A save failed. Bubbles.
 */
export class RjDataSync extends MarkerElement<typeof props> {
  static override readonly tag = 'rj-data-sync';

  protected override start(): void {
    const { args, placement } = this;
    const { scope, source } = placement;
    const { path: cell, trigger } = args;
    if (!cell) return;
    const onRecord = (saver: Saver, record: Owner): void => {
      const node = { ...placement, owner: record };
      if (source.get('draft'))
        scope.runtime.waitFor(forms.load().then((code) => code.keepUnconfirmed(saver, cell, node)));
      record.watch(
        () => Boolean(source.get('mergeKey') ?? scope.runtime.plugins.collection.hook?.useDataSyncPolicy),
        (tied) => (tied ? tie(saver, cell, () => args.mergeKey, node) : undefined),
      );
    };
    watchSyncable(cell, trigger, { ...placement, settings: args, element: this }, onRecord);
  }
}

export const DataSync = defineElement({
  description: 'Saves an object to a server when its `data` is edited, and takes in the reply without losing an edit.',
  props,
  element: RjDataSync,
});
