import { ahead, readPath } from '../../src/base/index.ts';
import { applyChange, Computed } from '../../src/store/index.ts';
import { defineElement, location, MarkerElement, value, type NodeContext } from '../../src/view/index.ts';
import type { FormLink } from '../fields/form-link.ts';
import { DEFAULT_DAYS, Keeper } from './draft-keeper.ts';
import { compileKey, formName, keyOf } from './draft-key.ts';
import { DraftedValue } from './draft-value.ts';
import { Edits } from './edits.ts';

const props = {
  path: location('The value to keep. In a DataForm, its record by default.'),
  key: value('What it is kept under: a text, or a list that also names the user and the record.', { required: true }),
  maxAge: value('The days that it is kept after the last edit.', { default: DEFAULT_DAYS, type: 'number' }),
};

const onShow = new Set<WeakRef<DraftedValue>>();

/**
 * Keeps the user's edits of a value in the browser, and puts them back on the next visit. It renders nothing.
 *
 * @tagname rj-draft
 */
export class RjDraft extends MarkerElement<typeof props> {
  static override readonly tag = 'rj-draft';

  protected override start(): void {
    const { args, scope, source, owner } = this.placement;
    const { form } = scope.inherited;
    const cell = source.has('path') ? args.path : form?.record;
    if (!cell) {
      if (!source.has('path')) source.report('bad-value', 'A Draft outside a DataForm needs a "path".');
      return;
    }
    const key = compileKey(source.at('key'));
    if (ahead) return;
    const days = (): number => (Number(args.maxAge) > 0 ? Number(args.maxAge) : DEFAULT_DAYS);
    const name = new Computed(() => formName(key(scope)));
    const draft = new DraftedValue(cell, this.placement, () => name.get(), days);
    // Weakly, since a root that leaves the page does not end its views.
    const entry = new WeakRef(draft);
    onShow.add(entry);
    owner.onDispose(() => onShow.delete(entry));
    if (form) this.#endWith(form, draft);
  }

  #endWith({ record, onSuccess }: FormLink, draft: DraftedValue): void {
    const { owner } = this.placement;
    // The key may be another record's by the time that the reply comes.
    let submitted: Keeper | undefined;
    const note = (): void => void (submitted = draft.keeper);
    owner.defer(() => {
      const element = this.closest('rj-data-form');
      element?.addEventListener('submit', note, true);
      owner.onDispose(() => element?.removeEventListener('submit', note, true));
    });
    // It outlasts the element, which may be hidden while the form is sent.
    const end = (): void => {
      if (owner.disposed) onSuccess.delete(end);
      if (submitted && submitted !== draft.keeper && !owner.disposed) return submitted.erase();
      const { store, path } = draft.cell;
      const sent = applyChange(store.data, { path: record.path, value: Edits.ofForm(record)?.base });
      draft.end(readPath(sent, path));
    };
    onSuccess.add(end);
  }
}

/** The work of the reaction `clearDraft`. The data stays as it is. */
export function endDraft(key: unknown, node: NodeContext): void {
  const name = formName(keyOf(key));
  if (!name) return;
  const drafts = [...onShow].flatMap((entry) => entry.deref() ?? []).filter(({ keeper }) => keeper?.name === name);
  for (const draft of drafts) draft.end();
  if (drafts.length === 0) new Keeper(name, node).erase();
}

export const Draft = defineElement({
  description: "Keeps the user's edits of a value in the browser, and puts them back on the next visit.",
  props,
  element: RjDraft,
});
