import { indentWithTab } from '@codemirror/commands';
import { yaml } from '@codemirror/lang-yaml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { Decoration, EditorView, keymap, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';

// The colours are the page's own, which follow dark mode.
const look = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, color: 'var(--accent)' },
      { tag: [tags.string, tags.labelName], color: 'var(--amber)' },
      { tag: [tags.comment, tags.punctuation], color: 'var(--muted)' },
    ]),
  ),
  EditorView.theme({
    '&': { height: '100%', fontSize: '0.8125rem' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.55' },
    '.cm-content': { paddingBlock: '0.6rem' },
    '.cm-content[aria-readonly]': { paddingInline: '0.6rem' },
    '.reference, .reference *': { color: 'var(--violet)' },
    '.cm-cursor': { borderColor: 'var(--text)' },
    '.cm-gutters, .cm-foldPlaceholder': { border: 'none', background: 'var(--surface)', color: 'var(--muted)' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'none' },
    '&.cm-focused .cm-activeLine': { background: 'var(--wash)' },
    '.cm-selectionBackground': { background: 'color-mix(in srgb, var(--accent) 25%, transparent) !important' },
    '.cm-tooltip, .cm-panels': { borderColor: 'var(--outline)', background: 'var(--page)', color: 'var(--text)' },
    '.cm-button, .cm-textfield': { background: 'var(--surface)' },
  }),
];

const references = new MatchDecorator({
  regexp: /~~?[.>][\w.]+/g,
  decoration: Decoration.mark({ class: 'reference' }),
});

/** To YAML a reference is text like any other, and to an author it is what ties the view to the data. */
const markReferences = ViewPlugin.define(
  (view) => ({
    marks: references.createDeco(view),
    update(update: ViewUpdate) {
      this.marks = references.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

/** Tab indents. Escape, then Tab, leaves the editor. */
export function createEditor(parent: Element, doc: string, onEdit: (text: string) => void): EditorView {
  const extensions = [
    lintGutter(),
    basicSetup,
    keymap.of([indentWithTab]),
    yaml(),
    markReferences,
    look,
    EditorView.contentAttributes.of({ 'aria-label': 'Document', tabindex: '0' }),
    EditorView.updateListener.of(({ docChanged, state }) => docChanged && onEdit(state.doc.toString())),
  ];
  return new EditorView({ parent, doc, extensions });
}

export function createViewer(parent: Element): EditorView {
  const label = EditorView.contentAttributes.of({ 'aria-label': 'Live data', tabindex: '0' });
  return new EditorView({ parent, extensions: [EditorState.readOnly.of(true), yaml(), look, label] });
}

/** Changes only what lies between the common start and end, which keeps the scroll position and the cursor. */
export function replaceText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  view.dispatch({ changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) } });
}
