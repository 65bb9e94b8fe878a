import { isRecord, mapFields, readKey, type Fields, type Key } from '../base/index.ts';
import { isExpression } from './messages.ts';
import { Source } from './source.ts';

const CLASS = ['class', 'className'];

/** A map of properties. A view and an expression are each one value, though they are written as maps. */
const isMergeable = (value: unknown): value is Fields => isRecord(value) && !('load' in value || isExpression(value));

const isView = (value: Fields, key?: Key): boolean =>
  typeof value.type === 'string' && !/attributes$/i.test(String(key));

function merge(own: unknown, defaults: unknown, key?: Key): unknown {
  if (own === undefined) return defaults;
  const merges =
    isMergeable(own) && isMergeable(defaults) && (key === undefined || !(isView(own, key) || isView(defaults, key)));
  if (!merges) return own;
  const merged = mapFields({ ...defaults, ...own }, (_, inner) =>
    merge(readKey(own, inner), readKey(defaults, inner), inner),
  );
  const classes = [defaults, own].map((fields) => CLASS.map((name) => fields[name]).find((value) => value != null));
  if (classes.includes(undefined)) return merged;
  delete merged.className;
  return { ...merged, class: classes.flat() };
}

/** A node with defaults under it. Maps are merged key by key, and classes add up. Each part keeps the place of its writer. */
export class DefaultedSource extends Source {
  readonly #own: Source;
  readonly #defaults: Source;

  constructor(own: Source, defaults: Source, parent?: DefaultedSource) {
    super(own.origin, parent ? parent.get(own.key!) : merge(own.value, defaults.value), parent ?? own.parent, own.key);
    this.#own = own;
    this.#defaults = defaults;
  }

  override get path(): Key[] {
    return (this.#own.value === undefined && this.#defaults.value !== undefined ? this.#defaults : this.#own).path;
  }

  override at(key: Key): Source {
    return new DefaultedSource(this.#own.at(key), this.#defaults.at(key), this);
  }
}
