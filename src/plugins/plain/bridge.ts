import { isContainer, isRecord, RjError, toPlain } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import type { Cell, Scope } from '../../store/index.ts';
import { isExpression, isReference, Reference, splitPath } from '../../values/index.ts';
import type { UpdateMode } from '../types.ts';
import { Written } from './written.ts';

/** Data never changes in place, so each list and map that plugins were given is searched once. */
const searched = new WeakMap<object, string[]>();

/** The texts in some data that have the look of a reference. */
function lookalikes(data: unknown): string[] {
  if (!isContainer(data)) return isReference(data) ? [data] : [];
  if (!searched.has(data)) searched.set(data, [...new Set(Object.values(data).flatMap(lookalikes))]);
  return searched.get(data)!;
}

/**
 * Stands between one call of a plugin, which deals in plain values and dotted paths, and a scope, which has sources and
 * cells. It remembers what it handed out, so that data stays text and a path stays with its row when either comes back.
 */
export class Bridge {
  readonly scope: Scope;
  readonly #node: Source | undefined;
  readonly #cells = new Map<string, Cell>();
  readonly #fromEvent = new Set<string>();
  readonly #fromData = new Set<string>();
  /** Data that was handed out, and that there has been no need to search yet. */
  readonly #unsearched = new Set<unknown>();

  constructor(scope: Scope, node?: Source) {
    this.scope = scope;
    this.#node = node;
  }

  get #written(): Written | undefined {
    return this.#node && Written.of(this.#node);
  }

  /** Notes that the plugin is given some data. */
  give<T>(data: T): T {
    if (isContainer(data) || isReference(data)) this.#unsearched.add(data);
    return data;
  }

  /** Notes that a value from an event stands among what the document wrote. It is text even where it equals that. */
  mingle<T>(value: T): T {
    for (const text of lookalikes(value)) this.#fromEvent.add(text);
    return value;
  }

  /** Whether something with the look of a reference, or of a view, came from the data or from an event. */
  isText(value: unknown): boolean {
    if (!isContainer(value) && !isReference(value)) return false;
    if (this.#fromEvent.has(value as string)) return true;
    if (this.#written?.find(value)) return false;
    for (const text of [...this.#unsearched].flatMap(lookalikes)) this.#fromData.add(text);
    this.#unsearched.clear();
    return this.#fromData.has(value as string) || searched.has(value as object);
  }

  /** Evaluates a reference, or an expression that the document wrote. */
  read(value: unknown): unknown {
    if (isReference(value)) return this.isText(value) ? value : this.give(new Reference(value).read(this.scope));
    const getter = isExpression(value) && this.#written?.getter(value);
    return getter ? this.give(getter(this.scope)) : value;
  }

  pathOf(cell: Cell): string {
    const path = ['data', ...cell.path].join('.');
    this.#cells.set(path, cell);
    return path;
  }

  pathTo(location: string): string {
    return this.pathOf(new Reference(location).locate(this.scope));
  }

  /** A refused write is reported rather than thrown where that can be done, since an event handler has nobody to catch it. */
  write(value: unknown, path: string, mode?: UpdateMode): void {
    if (this.#node) this.#node.attempt(() => this.#write(value, path, mode ?? 'replace'));
    else this.#write(value, path, mode ?? 'replace');
  }

  #write(value: unknown, path: string, mode: UpdateMode): void {
    if (typeof path !== 'string' || !/^(replace|add|remove|move)$/.test(mode)) {
      throw new RjError('plugin', 'updateData takes a value, a path as text, and maybe "add", "remove" or "move".');
    }
    const plain = toPlain(value);
    this.locate(path).write(mode === 'move' && isRecord(plain) ? plain.increment : plain, mode);
  }

  locate(path: string): Cell {
    for (let end = path.length; end > 0; end = path.lastIndexOf('.', end - 1)) {
      const known = this.#cells.get(path.slice(0, end));
      if (known) return known.at(splitPath(path.slice(end + 1)));
    }
    return new Reference(path).locate(this.scope);
  }
}
