/** What the engine is told where it makes markup ahead of the page, in Node. */
interface Ahead {
  /** Gives the text of a document, or of one that it includes. Rejects with an `RjError`. */
  read(url: string): Promise<string>;
  /** In place of a random one, so that the same input gives the same markup. */
  nextId(): string;
}

/** Unset in a browser. While it is set, views show their starting data, and no root counts as being in a page. */
export let ahead: Ahead | undefined;

export function workAhead(means: Ahead): void {
  ahead = means;
}
