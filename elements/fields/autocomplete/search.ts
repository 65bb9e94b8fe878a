import { isRecord, isText, type Fields } from '../../../src/base/index.ts';
import { ask, toError } from '../../../src/http/index.ts';
import type { Placement } from '../../../src/view/index.ts';
import type { autocompleteProps } from '../autocomplete-field.ts';

/** `{ value, label }`, and whatever else the server sent for the templates. */
export type Item = Fields;

export const toItem = (value: unknown): Item => ({ value, label: isRecord(value) ? value.label : value });

/** The suggestions for what is being typed. Only the latest text counts. */
export class Search {
  items: Item[] = [];
  open = false;
  loading = false;
  /** The index of the highlighted item, or -1. */
  active = -1;
  readonly #placement: Placement<typeof autocompleteProps>;
  readonly #changed: () => void;
  #timer?: ReturnType<typeof setTimeout>;
  #request?: AbortController;
  /** The text to search for, until its answer is in `items`. */
  #unanswered?: string;

  constructor(placement: Placement<typeof autocompleteProps>, changed: () => void) {
    this.#placement = placement;
    this.#changed = changed;
  }

  find(text: string, delay = Number(this.#placement.args.debounce)): void {
    if (text.length < Number(this.#placement.args.minChars)) return this.clear();
    this.#cancel();
    this.#unanswered = text;
    this.#timer = setTimeout(() => void this.#ask(text), delay);
  }

  /** Opens the list again, after finishing a search that closing it cut short. */
  reopen(): void {
    if (this.#unanswered !== undefined) return this.loading ? undefined : this.find(this.#unanswered, 0);
    this.open = this.items.length > 0;
    this.#changed();
  }

  /** Moves the highlight, round the ends of the list. */
  move(step: 1 | -1): void {
    const count = this.items.length;
    if (this.open) this.active = (this.active < 0 && step < 0 ? count - 1 : this.active + step + count) % count;
    this.#changed();
  }

  close(): void {
    this.#cancel();
    this.open = false;
  }

  clear(): void {
    this.close();
    this.items = [];
    this.#unanswered = undefined;
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.loading = false;
    this.active = -1;
    this.#changed();
  }

  async #ask(text: string): Promise<void> {
    const { args, scope, source } = this.#placement;
    const url = source.attempt(() => args.src(text));
    if (!url) return this.clear();
    const { signal } = (this.#request = new AbortController());
    this.loading = true;
    this.#changed();
    const reply = await ask(scope.runtime.host, { url, signal });
    if (signal.aborted) return;
    this.clear();
    const { failure, value } = reply;
    // A search that fails costs the user nothing, and the next key tries again. One that is forbidden never will work.
    if (failure?.code === 'unsafe') source.at('src').fail(toError(reply, failure));
    if (failure || !Array.isArray(value)) return;
    this.items = value.map((item) => (isText(item) ? toItem(item) : item) as unknown).filter(isRecord);
    this.open = this.items.length > 0;
  }
}
