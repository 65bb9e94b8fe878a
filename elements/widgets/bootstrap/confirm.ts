import { html, render } from 'lit';
import type { Source } from '../../../src/document/index.ts';
import { Ledger } from '../../../src/http/index.ts';
import { Owner } from '../../../src/store/index.ts';
import { say } from '../../../src/values/index.ts';
import { LOOSE, toText, useStyles, type ReactionContext, type Waiting } from '../../../src/view/index.ts';
import { buttonRules } from './button.ts';
import { MODAL_RULES } from './modal-rules.ts';
import { speakAs, uniqueId } from './parts.ts';
import { showDialog } from './show-dialog.ts';

const RULES = `
  ${MODAL_RULES}
  ${buttonRules('rj-confirm .modal-footer')}
  rj-confirm { display: contents }
  rj-confirm .modal-body { white-space: pre-line; overflow-wrap: anywhere }
  rj-confirm .btn { min-width: 5.5em }`;

/** The reactions of each node whose question is open. */
const asking = new WeakMap<Owner, Set<Source>>();

export const confirm: Waiting = (question, context, go) => {
  if (question === false) return go();
  const { owner, source } = context;
  const open = asking.get(owner) ?? new Set();
  if (open.has(source)) return;
  const text = (question !== true && toText(question, source)) || say(context.scope, 'rj.confirm', 'Are you sure?');
  asking.set(owner, open.add(source));
  ask(text, context)
    .finally(() => open.delete(source))
    .then(
      (agreed) => agreed && go(),
      (error: unknown) => source.fail(error),
    );
};

/** The dialog is at the end of the root, so it outlasts the node that asks, but not the document. */
const ask = (question: string, { scope, owner: asker, element }: ReactionContext): Promise<boolean> =>
  new Promise((resolve) => {
    const { host, effects } = scope.runtime;
    const root = host.element;
    if (!root.isConnected) return resolve(false);
    const owner = new Owner(effects);
    const wrapper = root.ownerDocument.createElement('rj-confirm');
    const id = uniqueId('question');
    const answer = (agreed: boolean): void => {
      owner.dispose();
      resolve(agreed);
    };
    // The views around a subroot must not take these for their own.
    const keep = (event: Event): void => event.stopPropagation();
    const onClose = (): void => void (dialog.open || answer(false));
    render(
      html`<dialog class="modal reactive-json show" role="alertdialog" aria-labelledby=${id} @close=${onClose} @click=${keep} @keydown=${keep}>
        <div class="modal-dialog modal-dialog-centered modal-dialog-scrollable">
          <div class="modal-content">
            <div class="modal-body" id=${id}>${question}</div>
            <div class="modal-footer">
              <button type="button" class="btn btn-secondary" autofocus @click=${() => answer(false)}>${say(scope, 'rj.cancel', 'Cancel')}</button>
              <button type="button" class="btn btn-primary" @click=${() => answer(true)}>${say(scope, 'rj.ok', 'OK')}</button>
            </div>
          </div>
        </div>
      </dialog>`,
      wrapper,
    );
    const dialog = wrapper.querySelector('dialog')!;
    wrapper.toggleAttribute(LOOSE, true);
    speakAs(element, wrapper);
    root.append(wrapper);
    useStyles(RULES, wrapper);
    const showing = showDialog(dialog, { anchor: new Comment(), scope, owner });
    const ledger = Ledger.of(scope.runtime);
    const removal = new MutationObserver(() => {
      if (!wrapper.parentNode || (asker.disposed && ledger.closed)) answer(false);
    });
    removal.observe(root, { childList: true });
    owner.onDispose(() => {
      removal.disconnect();
      showing.close();
      wrapper.remove();
    });
    scope.runtime.whileConnected(owner, () => () => queueMicrotask(() => answer(false)));
  });
