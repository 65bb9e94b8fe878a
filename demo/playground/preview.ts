import type { Diagnostic, ReactiveJsonRoot } from '../../elements/index.ts';

interface Listeners {
  /** Another document is about to run. */
  onStart(): void;
  onProblem(problem: Diagnostic): void;
  onData(data: unknown): void;
}

/** Runs a document in a frame, where its styles, dialogs and redirects cannot take the editor away. */
export class Preview {
  readonly #frame: HTMLIFrameElement;
  readonly #listeners: Listeners;
  #text = '';

  constructor(frame: HTMLIFrameElement, listeners: Listeners) {
    this.#frame = frame;
    this.#listeners = listeners;
    frame.addEventListener('load', () => this.#connect());
  }

  show(text: string): void {
    this.#text = text;
    const root = this.#root;
    // The frame is new, or the last document led it to another page.
    if (!root) this.#frame.contentWindow!.location.replace('preview.html');
    else if (root.rjBuild !== text) this.#run(root);
  }

  get #root(): ReactiveJsonRoot | null | undefined {
    return this.#frame.contentDocument?.querySelector<ReactiveJsonRoot>('.preview > reactive-json-root:defined');
  }

  #connect(): void {
    const root = this.#root;
    if (!root) return;
    const { onProblem, onData } = this.#listeners;
    root.addEventListener('rj-error', ({ detail }) => onProblem(detail));
    root.addEventListener('rj-ready', () => onData(root.data));
    root.addEventListener('rj-change', () => onData(root.data));
    this.#run(root);
  }

  #run(root: ReactiveJsonRoot): void {
    this.#listeners.onStart();
    root.rjBuild = this.#text;
  }
}
