export { DataForm } from './data-form.ts';
export { showHelp } from './help.ts';
export { Repeater } from './repeater.ts';
export { Steps } from './steps.ts';
export { Draft, endDraft } from './draft.ts';
export { keepUnconfirmed } from './draft-sync.ts';
