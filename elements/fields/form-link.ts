import type { Cell } from '../../src/store/index.ts';
import type { Field } from './field.ts';

declare module '../../src/store/scope.ts' {
  interface Inherited {
    /** The nearest DataForm. */
    readonly form?: FormLink;
    readonly keeper?: Keeper;
  }
}

/** Stands between one place and its field, as a schema does. */
export interface Keeper {
  readonly cell: Cell;
  /** Stores an edit. */
  write(value: unknown): void;
  /** What is wrong with the value, if anything. The calling effect follows it. */
  complaint(): string | undefined;
}

/** What a DataForm is to the views inside it. */
export interface FormLink {
  readonly record: Cell;
  /** Its fields, each with its place. */
  readonly fields: Map<Field, Cell>;
  /** Each is given the record that is about to be sent, and returns what to send instead. */
  readonly finishers: Set<(record: unknown) => unknown>;
  /** Called after each submit that succeeds, before `onSuccess`. */
  readonly onSuccess: Set<() => void>;
  /** What the server said against a value, until that is edited. */
  readonly objections: Map<Cell, string>;
}
