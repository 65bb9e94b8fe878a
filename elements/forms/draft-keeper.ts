import { after, type Path } from '../../src/base/index.ts';
import { setUnsent, type Unsent } from '../../src/http/index.ts';
import { untrack, type Cell } from '../../src/store/index.ts';
import type { NodeContext } from '../../src/view/index.ts';
import type { Edit } from './draft-edits.ts';
import { decode, encode, Unreadable } from './draft-format.ts';
import { withoutSecrets } from './draft-secrets.ts';
import { changeDraft, readDraft, sweep } from './draft-storage.ts';

export const DEFAULT_DAYS = 7;
const DAY = 86_400_000;
/** The milliseconds from an edit to its storing. Nothing is compared or copied before that. */
const DELAY = 400;

/** What is kept. */
export interface Subject {
  readonly cell: Cell;
  readonly days: number;
  /** The edits as they stand. */
  edits(): Edit[];
  /** Gets the edits of an earlier visit, and says whether it took them. */
  restore(edits: Edit[]): boolean;
}

/** Keeps the stored draft of one name in step with the edits of a value. */
export class Keeper implements Unsent {
  readonly endangered = false;
  readonly name: string;
  /** Resolves once an earlier visit's edits, if any, have been restored. */
  readonly read: Promise<void>;
  readonly #node: NodeContext;
  readonly #subject?: Subject;
  /** The paths of the stored edits that this page answers for. Any others are another tab's. */
  #own: Path[] = [];
  #reading = true;
  #unreadable = false;
  #cancel?: () => void;

  /** Without a subject, it can only erase. */
  constructor(name: string, node: NodeContext, subject?: Subject) {
    this.name = name;
    this.#node = node;
    this.#subject = subject;
    this.read = subject ? this.#read(subject) : Promise.resolve();
    void this.read.then(sweep);
  }

  /** The edits may have changed. */
  touch(soon?: boolean): void {
    if (soon) this.#rest();
    if (this.#cancel) return;
    setUnsent(this, true);
    // Until the draft has been read, a write would come back as part of it.
    const due = (): void => (this.#reading ? this.touch(true) : this.hurry());
    this.#cancel = after(soon && !this.#reading ? 0 : DELAY, due);
    // A hidden page may end without another word.
    if (document.hidden) queueMicrotask(() => this.hurry());
  }

  /** Stores what is waiting, now. */
  hurry(): void {
    if (!this.#cancel) return;
    this.#rest();
    const subject = this.#subject!;
    const start = untrack(() => subject.cell.path);
    this.#node.source.attempt(() => this.#store(withoutSecrets(subject.edits(), start, this.#node)));
  }

  /** Stores what is waiting, and restores nothing from now on. */
  close(): void {
    this.#reading = false;
    this.hurry();
  }

  /** Takes back what this page stored. */
  withdraw(): void {
    this.#reading = false;
    this.#rest();
    this.#store([]);
  }

  /** Removes the draft, whoever stored it. */
  erase(): void {
    this.#own = [[]];
    this.withdraw();
  }

  get #lifetime(): number {
    return (this.#subject?.days ?? DEFAULT_DAYS) * DAY;
  }

  async #read(subject: Subject): Promise<void> {
    try {
      const found = await readDraft(this.name);
      if (!this.#reading || !found) return;
      // The document may allow less time than it did.
      if (found.savedAt + this.#lifetime <= Date.now()) {
        return await changeDraft(this.name, encode([], [[]], this.#lifetime));
      }
      const edits = decode(found);
      const taken = subject.restore(withoutSecrets(edits, subject.cell.path, this.#node));
      if (taken) this.#own.push(...found.edits.map(({ path }) => path));
    } catch (error) {
      this.#fail(error);
    } finally {
      this.#reading = false;
    }
  }

  #store(edits: Edit[]): void {
    if (this.#unreadable || edits.length + this.#own.length === 0) return;
    changeDraft(this.name, encode(edits, this.#own, this.#lifetime)).catch((error: unknown) => this.#fail(error));
    this.#own = edits.map(({ path }) => path);
  }

  #rest(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    setUnsent(this, false);
  }

  #fail(error: unknown): void {
    const { source } = this.#node;
    if (!(error instanceof Unreadable)) return source.fail(error);
    this.#unreadable = true;
    source.report(
      'bad-value',
      `The stored draft ${this.name} cannot be read: ${error.message}. It is left as it is, and no edits are kept under that key.`,
    );
  }
}
