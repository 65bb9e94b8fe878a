/** Both count from 1. */
export interface Place {
  line: number;
  column: number;
}

/** Turns offsets in a text into lines and columns, whatever its line ends. */
export class Lines {
  readonly #text: string;
  readonly #starts = [0];

  constructor(text: string) {
    this.#text = text;
    for (const end of text.matchAll(/\r\n?|\n/g)) this.#starts.push(end.index + end[0].length);
  }

  place(offset: number): Place {
    let [low, high] = [0, this.#starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.#starts[low]! + 1 };
  }

  /** The text of a line, or none for one that does not exist. */
  text(line: number): string {
    return this.#text.slice(this.#starts[line - 1] ?? Infinity, this.#starts[line]).replace(/[\r\n]+$/, '');
  }
}
