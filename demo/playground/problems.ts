import { setDiagnostics, type Diagnostic as Mark } from '@codemirror/lint';
import type { EditorView } from '@codemirror/view';
import type { Diagnostic } from '../../elements/index.ts';

/** Shows each `rj-error` twice: marked on its line, and in a list whose entries lead there. */
export class Problems {
  readonly #list: HTMLElement;
  readonly #editor: EditorView;
  #problems: Diagnostic[] = [];

  constructor(list: HTMLElement, editor: EditorView) {
    this.#list = list;
    this.#editor = editor;
  }

  clear(): void {
    this.#problems = [];
    this.#list.replaceChildren();
    this.#markLines();
  }

  add(problem: Diagnostic): void {
    // A request that fails again says nothing new.
    if (this.#problems.some(({ line, message }) => line === problem.line && message === problem.message)) return;
    this.#problems.push(problem);
    const place = document.createElement('b');
    place.textContent = problem.line ? `Line ${problem.line}` : problem.code;
    const entry = document.createElement('button');
    entry.append(place, ' ', problem.message.replace(/ \(line \d+, column \d+\)$/, ''));
    entry.addEventListener('click', () => this.#goTo(problem));
    this.#list.append(entry);
    this.#markLines();
  }

  #markLines(): void {
    const marks = this.#problems.flatMap((problem) => this.#markOf(problem) ?? []);
    this.#editor.dispatch(setDiagnostics(this.#editor.state, marks));
  }

  #goTo(problem: Diagnostic): void {
    const mark = this.#markOf(problem);
    if (mark) this.#editor.dispatch({ selection: { anchor: mark.from }, scrollIntoView: true });
    this.#editor.focus();
  }

  /** The text may have become shorter since the document ran. */
  #markOf({ line, column = 1, message }: Diagnostic): Mark | undefined {
    if (!line) return undefined;
    const { doc } = this.#editor.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return { from: Math.min(from + column - 1, to), to, severity: 'error', message };
  }
}
