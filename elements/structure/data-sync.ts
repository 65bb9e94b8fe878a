import type { Source } from '../../src/document/source.ts';
import type { Saver } from '../../src/http/sync/saver.ts';
import { watchSyncable } from '../../src/http/sync/watch.ts';
import { lazy } from '../../src/lazy.ts';
import { defineElement } from '../../src/plugins/definitions.ts';
import { kind, location, shape, value } from '../../src/plugins/props.ts';
import type { Registry } from '../../src/plugins/registry.ts';
import type { Owner } from '../../src/store/owner.ts';
import { compileValue } from '../../src/values/value.ts';
import { MarkerElement } from '../../src/view/rj-element.ts';

/** Groups and the host's policy. */
const ties = lazy(() => import('../../src/http/sync/ties.ts'), /"mergeKey":/);

const usesTies = (node: Source, plugins: Registry): unknown =>
  node.get('mergeKey') ?? plugins.collection.hook?.useDataSyncPolicy;

const groupKey = kind('value', (source) => {
  if (usesTies(source.parent!, source.compiler.plugins)) source.compiler.need(ties);
  return compileValue(source);
});

const props = {
  path: location('The syncable: an object with a `submission_url`, and the `data` to watch.', { required: true }),
  mode: value('Saves after a pause, on each edit, or only on `trigger`.', {
    default: 'onIdle',
    oneOf: ['onIdle', 'immediate', 'manual'],
  }),
  idleDelay: value('The pause of `onIdle`, in milliseconds.', { default: 1000, type: 'number' }),
  trigger: location('Writing `true` there saves at once, in any mode. It is then set back to `false`.'),
  maxRetries: value('How often to try again after a 5xx, or while offline.', { default: 0, type: 'number' }),
  retryDelay: value('The pause before a retry, in milliseconds.', { default: 5000, type: 'number' }),
  mergeKey: groupKey('Instances with the same key, anywhere in the page, share their edits and save them once.'),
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
    const { owner, scope, source } = placement;
    const { path: cell, trigger } = args;
    if (!cell) return;
    const tie = (saver: Saver, record: Owner): void => {
      record.watch(
        () => {
          if (!usesTies(source, scope.runtime.plugins)) return undefined;
          ties.load().catch(owner.group.fail);
          return ties.get();
        },
        (code) => code?.tie(saver, cell, () => args.mergeKey, { ...placement, owner: record }),
      );
    };
    watchSyncable(cell, trigger, { ...placement, settings: args, element: this }, tie);
  }
}

export const DataSync = defineElement({
  description: 'Saves an object to a server when its `data` is edited, and takes in the reply without losing an edit.',
  props,
  element: RjDataSync,
});
