import { deepEqual, readPath } from '../../../src/base/index.ts';
import { Ledger } from '../../../src/http/index.ts';
import type { Cell, Owner } from '../../../src/store/index.ts';
import { afterBatch, type Address, type Member } from './address.ts';
import { isCorrecting } from './corrections.ts';
import { getParameter, setParameter, type Part } from './parameters.ts';
import type { AddressPlacement } from './props.ts';
import { spells, toTexts, toValue } from './values.ts';

/** What is known of a location. It outlives the element, and lasts until the data starts over. */
interface Memory {
  readonly start: unknown;
  /** How the starting value is written. A server may have taken it from the address, and would not give it without. */
  readonly startTexts: string[];
  /** What the address held when it was last read or written, by part and name. */
  readonly seen: Map<string, string[]>;
}

interface Parameter extends Memory {
  readonly name: string;
  readonly key: string;
  readonly cell: Cell;
}

const memories = new WeakMap<AbortSignal, WeakMap<Cell, Memory>>();

function recall({ epoch, startData }: Ledger, cell: Cell, texts: string[]): Memory {
  if (!memories.has(epoch)) memories.set(epoch, new WeakMap());
  const known = memories.get(epoch)!;
  if (!known.has(cell)) {
    const start = readPath(startData, cell.path) ?? cell.value;
    known.set(cell, { start, startTexts: spells(texts, start) ? texts : [], seen: new Map() });
  }
  return known.get(cell)!;
}

/** Keeps the locations of one UrlSync and the address equal, for as long as its owner lasts. */
export class Link implements Member {
  readonly #placement: AddressPlacement;
  readonly #part: Part;
  readonly #parameters: Parameter[];
  /** The whole part, when it was last read or written. */
  #last?: string;
  /** The data is taking the address. If the view corrects it and that made an entry, Back could never pass it. */
  #reading = false;
  #mayPush = false;

  constructor(placement: AddressPlacement, address: Address, owner: Owner) {
    const { args, scope } = placement;
    const ledger = Ledger.of(scope.runtime);
    this.#placement = placement;
    this.#part = args.in === 'hash' ? 'hash' : 'search';
    this.#parameters = Object.entries(args.params).flatMap(([name, cell]) => {
      if (!cell) return [];
      const memory = recall(ledger, cell, getParameter(address.url, this.#part, name));
      return { name, key: `${this.#part} ${name}`, cell, ...memory };
    });
    address.join(this);
    owner.onDispose(() => address.leave(this));
    this.read(address.url, false);
    owner.watch(
      () => this.#parameters.map(({ cell }) => cell.get()),
      () => {
        this.#mayPush ||= !this.#reading && !isCorrecting(scope.runtime);
        address.request(this);
      },
    );
  }

  read(url: URL, travelled: boolean): void {
    if (url[this.#part] === this.#last) return;
    this.#last = url[this.#part];
    this.#reading = true;
    afterBatch(() => (this.#reading = false));
    if (travelled) this.#mayPush = false;
    for (const { name, key, cell, start, seen } of this.#parameters) {
      const texts = getParameter(url, this.#part, name);
      // Where the address has no news, the data may be ahead of it.
      if (!travelled && deepEqual(texts, seen.get(key) ?? [])) continue;
      seen.set(key, texts);
      const value = toValue(texts, start);
      if (!deepEqual(value, cell.value)) this.#attempt(name, () => cell.write(value));
    }
  }

  write(url: URL): boolean {
    const wanted = new Map<string, string[]>();
    const changed: string[] = [];
    for (const { name, cell, start, startTexts } of this.#parameters) {
      this.#attempt(name, () => {
        const texts = toTexts(cell.value, start);
        const shown = toValue(getParameter(url, this.#part, name), start);
        wanted.set(name, texts.length > 0 ? texts : startTexts);
        if (!deepEqual(toValue(texts, start), toValue(toTexts(shown, start), start))) changed.push(name);
      });
    }
    // An address that already means this data stays as the user or the server spelt it.
    if (changed.length > 0) wanted.forEach((texts, name) => setParameter(url, this.#part, name, texts));
    return this.#mayPush && this.#placement.args.push.some((name) => changed.includes(String(name)));
  }

  written(url: URL): void {
    this.#mayPush = false;
    this.#last = url[this.#part];
    for (const { name, key, seen } of this.#parameters) seen.set(key, getParameter(url, this.#part, name));
  }

  refused(): void {
    this.#placement.source.report('bad-value', 'The browser does not let this page change its address.');
  }

  #attempt(name: string, task: () => void): void {
    this.#placement.source.at('params').at(name).attempt(task);
  }
}
