import { dump } from 'js-yaml';
import { Draft } from './draft.ts';
import { createEditor, createViewer, replaceText } from './editor.ts';
import { Preview } from './preview.ts';
import { Problems } from './problems.ts';

const TYPING_PAUSE_MS = 300;

const find = <T extends HTMLElement>(selector: string): T => document.querySelector<T>(selector)!;

const picker = find<HTMLSelectElement>('#example');
const reset = find<HTMLButtonElement>('#reset');
const status = find('#draft-status');

picker.value = new URLSearchParams(location.search).get('example') ?? '';
if (!picker.value) picker.selectedIndex = 0;
const example = picker.value;
picker.addEventListener('change', () => {
  location.search = `example=${picker.value}`;
  // The page may stay, or be returned to.
  picker.value = example;
});

const original = await fetch(`examples/${example}.yaml`).then((response) => response.text());
const draft = new Draft(example, original, (text) => replaceText(editor, text));
const editor = createEditor(find('#editor'), draft.text, edited);
const viewer = createViewer(find('#data'));
const problems = new Problems(find('#problems'), editor);
const preview = new Preview(find('iframe'), {
  onStart: () => problems.clear(),
  onProblem: (problem) => problems.add(problem),
  // Through JSON, because the data may hold a chosen file, which YAML cannot show.
  onData: (data) => replaceText(viewer, dump(JSON.parse(JSON.stringify(data ?? null)), { lineWidth: -1 })),
});

let pause: ReturnType<typeof setTimeout> | undefined;

function edited(text: string): void {
  draft.save(text);
  showDraftStatus();
  clearTimeout(pause);
  pause = setTimeout(() => preview.show(text), TYPING_PAUSE_MS);
}

function showDraftStatus(): void {
  reset.disabled = draft.text === original;
  status.textContent = reset.disabled ? '' : draft.kept ? 'Draft kept' : 'Not saved';
}

reset.addEventListener('click', () => {
  if (confirm('Replace your edits with the original example?')) replaceText(editor, original);
});

showDraftStatus();
preview.show(draft.text);
