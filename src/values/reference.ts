import type { Path } from '../base/index.ts';
import { Store, type Cell, type Scope } from '../store/index.ts';

const REFERENCE = /^(~~?)(?:([.>])([^]*))?$/;

export const isReference = (value: unknown): value is string =>
  typeof value === 'string' && value[0] === '~' && REFERENCE.test(value);

export const splitPath = (text: string): string[] => (text === '' ? [] : text.split('.'));

const rootOf = (scope: Scope): Cell => scope.root;
const templateOf = (scope: Scope): Cell => scope.template;

/** A place in the data, named from a view: `~.a`, `~~.a`, `~>key.a` or `~~>key.a`. */
export class Reference {
  readonly keys: Path;
  /** True if it means the same place in every view. */
  readonly global: boolean;
  /** The cell that `keys` start from. */
  readonly base: (scope: Scope) => Cell;

  /** Text that is no reference is a path from the root, with or without a leading `data.`. */
  constructor(text: string) {
    const [, tildes = '~~', joint, rest = ''] = REFERENCE.exec(text) ?? [
      text,
      undefined,
      '.',
      text.replace(/^data(\.|$)/, ''),
    ];
    const keys = splitPath(rest);
    this.global = tildes === '~~' && joint !== '>';
    if (joint === '>') {
      const key = keys.shift() ?? '';
      const nowhere = new Store(undefined, `"${text}" finds no key "${key}" in the path of the current template`).root;
      this.base = (scope) => findAncestor(scope.template.place, key, tildes === '~~') ?? nowhere;
    } else {
      this.base = this.global ? rootOf : templateOf;
    }
    this.keys = keys;
  }

  read(scope: Scope): unknown {
    return scope.read(this.base(scope), this.keys);
  }

  locate(scope: Scope): Cell {
    return this.base(scope).at(this.keys);
  }
}

function findAncestor(from: Cell, key: string, outermost: boolean): Cell | undefined {
  let found: Cell | undefined;
  for (let cell = from; cell.parent && (outermost || !found); cell = cell.parent) {
    if (String(cell.key) === key) found = cell;
  }
  return found;
}
