/** What someone made of an example. It is stored at each keystroke, so it outlives a reload or a closed tab. */
export class Draft {
  readonly #key: string;
  readonly #original: string;
  text: string;
  /** False while the browser refuses to store it. Leaving the page then asks first. */
  kept = true;

  /** `onElsewhere` gets the edits made in another tab, which this one would otherwise overwrite. */
  constructor(example: string, original: string, onElsewhere: (text: string) => void) {
    this.#key = `reactive-json-playground:${example}`;
    this.#original = original;
    this.text = this.#stored() ?? original;

    const catchUp = (): void => {
      if (this.kept) onElsewhere((this.text = this.#stored() ?? original));
    };
    addEventListener('storage', ({ key }) => key === this.#key && catchUp());
    addEventListener('pageshow', ({ persisted }) => persisted && catchUp());
    addEventListener('beforeunload', (event) => this.kept || event.preventDefault());
  }

  save(text: string): void {
    if (text === this.text) return;
    this.text = text;
    try {
      if (text === this.#original) localStorage.removeItem(this.#key);
      else localStorage.setItem(this.#key, text);
      this.kept = true;
    } catch {
      this.kept = text === this.#original;
    }
  }

  #stored(): string | null {
    try {
      return localStorage.getItem(this.#key);
    } catch {
      return null;
    }
  }
}
