import { closeButtonRules, LINE } from './look.ts';

const DIALOG = ':is(rj-modal, rj-confirm) > .modal';
const BOX = `${DIALOG} > .modal-dialog`;
const CONTENT = `${BOX} > .modal-content`;

/** As in Bootstrap, the dialog fills the window and scrolls, and the box that one sees is inside it. */
export const MODAL_RULES = `
  ${DIALOG} {
    --rj-modal-width: 32rem; width: 100%; max-width: none; height: 100%; max-height: none; margin: 0; padding: 0;
    border: 0; outline: 0; background: none; overflow-y: auto; overscroll-behavior: contain;
    font-weight: normal; text-align: start; white-space: normal; cursor: auto
  }
  ${DIALOG}[open] { display: block !important }
  ${DIALOG}::backdrop { background: rgb(0 0 0 / 50%) }
  ${DIALOG}.rj-no-backdrop::backdrop { background: none }
  ${DIALOG}.modal-sm, ${BOX}.modal-sm { --rj-modal-width: 19rem }
  ${DIALOG}.modal-lg, ${BOX}.modal-lg { --rj-modal-width: 50rem }
  ${DIALOG}.modal-xl, ${BOX}.modal-xl { --rj-modal-width: 71rem }
  ${BOX} { width: min(var(--rj-modal-width), 100% - 1rem); margin: 1.75rem auto; pointer-events: none }
  ${BOX}.modal-dialog-centered { display: flex; align-items: center; min-height: calc(100% - 3.5rem) }
  ${BOX}.modal-dialog-scrollable { height: calc(100% - 3.5rem) }
  ${BOX}.modal-fullscreen { width: 100%; height: 100%; margin: 0 }
  ${CONTENT} {
    display: flex; flex-direction: column; box-sizing: border-box; width: 100%; border: ${LINE};
    border-radius: .5rem; color: CanvasText; background-color: Canvas; pointer-events: auto
  }
  ${BOX}.modal-dialog-scrollable > .modal-content { max-height: 100% }
  ${BOX}.modal-fullscreen > .modal-content { height: 100%; border: 0; border-radius: 0 }
  ${BOX}:is(.modal-dialog-scrollable, .modal-fullscreen) > * > .modal-body { overflow-y: auto }
  ${CONTENT} > .modal-header { display: flex; align-items: center; padding: .75rem 1rem; border-bottom: ${LINE} }
  ${CONTENT} > * > .modal-title { font-size: 1.25rem; font-weight: 600 }
  ${CONTENT} > * > .modal-title p { margin-block: 0 !important }
  ${CONTENT} > .modal-body { flex: 1 1 auto; padding: 1rem }
  ${CONTENT} > .modal-footer {
    display: flex; flex-wrap: wrap; align-items: center; justify-content: flex-end; padding: .5rem .75rem;
    border-top: ${LINE}
  }
  ${CONTENT} > .modal-footer > * { margin: .25rem }
  ${CONTENT} > .modal-footer > rj-bs-button { display: flex }
  ${CONTENT} > .modal-header > .btn-close { margin-inline-start: auto }
  ${closeButtonRules(`${CONTENT} > .modal-header > .btn-close`)}`;
