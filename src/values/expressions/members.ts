import { isText, readKey, toPlain, type Key, type Path } from '../../base/index.ts';
import type { Cell, Scope } from '../../store/index.ts';
import { followEvent } from '../placeholders.ts';
import { Reference } from '../reference.ts';
import type { Context } from './compile.ts';
import { mistake } from './mistakes.ts';
import { trace, type Code, type Run, type Traced } from './run.ts';
import type { Dependency } from './sharing.ts';
import type { Node } from './syntax.ts';

/** Making and following a cell costs about as much as this many operators. */
const STEPS_PER_KEY = 20;

const isKeyOfText = (key: Key): boolean => /^(length|\d+)$/.test(String(key));

/** Own data, or the length or a character of a text. Whatever else is asked for is missing. */
function member(value: unknown, key: unknown): unknown {
  if (!isText(key)) return undefined;
  if (typeof value === 'string') return isKeyOfText(key) ? value[key as number] : undefined;
  return readKey(value, key);
}

/** Follows only the place that the keys name, as a plain reference does. */
function readStored(scope: Scope, base: Cell, keys: Path): unknown {
  const value = scope.read(base, keys);
  const last = keys.at(-1);
  if (value !== undefined || last === undefined || !isKeyOfText(last)) return value;
  const holder = scope.read(base, keys.slice(0, -1));
  return typeof holder === 'string' ? member(holder, last) : undefined;
}

function compileReference(start: string, keys: Code[]): Code {
  const { base } = new Reference(start);
  const pathIn = (run: Run): Path | undefined => {
    run.spend(keys.length * STEPS_PER_KEY);
    const path = keys.map((key) => key(run));
    return path.every(isText) ? path : undefined;
  };
  const code: Code = (run) => {
    const path = pathIn(run);
    return path && readStored(run.scope, base(run.scope), path);
  };
  code.trace = (run) => {
    const [cell, path] = [base(run.scope), pathIn(run)];
    return path ? { value: readStored(run.scope, cell, path), cell: cell.at(path) } : { value: undefined };
  };
  return code;
}

/** All rows have the same `~~`, and those of one list the same `~>key`, unless the key is a position, which moves. */
function dependenciesOf(start: string): Dependency[] {
  const { global, base } = new Reference(start);
  if (global) return [];
  return />\D/.test(start) ? [base, (scope) => scope.inherited.computed] : ['unshared'];
}

/** `$event` with its keys, which reads what the placeholder with that path does. */
export function compileEvent(keys: Code[]): Code {
  return (run) => {
    const { inherited } = run.scope;
    if (!('event' in inherited)) throw mistake('"$event" has a value only in a reaction, which has an "on".');
    const path = keys.map((key) => key(run));
    if (path.length === 0 || !path.every(isText)) return undefined;
    const holder = followEvent(inherited.event, path.slice(0, -1));
    return typeof holder === 'string' ? member(holder, path.at(-1)) : toPlain(followEvent(holder, path.slice(-1)));
  };
}

function traceMember({ value, cell, keys }: Traced, key: unknown, scope: Scope): Traced {
  const found = member(value, key);
  if (!cell || found === undefined || key === 'length') return { value: found };
  if (!Array.isArray(value)) return { value: found, cell: cell.child(key as Key) };
  return { value: found, cell: cell.item((keys ?? scope.keys(cell))[key as number]!) };
}

/** Compiles a reference or another value, with the whole run of `.key` and `[key]` that follows it. */
export function compileMember(last: Node, context: Context): Code {
  const keys: Code[] = [];
  let fixed = true;
  let node = last;
  for (; node.type === 'MemberExpression'; node = node.object) {
    const { property, computed } = node;
    const named = !computed && property.type === 'Identifier';
    fixed &&= named || property.type === 'Literal';
    keys.unshift(context.compile(named ? { type: 'Literal', value: property.name } : property));
  }
  if (node.type === 'Reference') {
    context.dependencies.push(...dependenciesOf(node.text));
    const read = compileReference(node.text, keys);
    // Under a DataFilter, each read of a list goes through all of it, and an arrow would read it for every item.
    return fixed && context.parameters.length > 0 ? (run) => run.once(read) : read;
  }
  if (node.type === 'Identifier' && node.name === '$event' && !context.parameters.includes(node.name)) {
    context.dependencies.push('unshared');
    return compileEvent(keys);
  }
  const object = context.compile(node);
  const code: Code = (run) => {
    let value = object(run);
    for (const key of keys) value = member(value, key(run));
    return value;
  };
  code.trace = (run) => keys.reduce((traced, key) => traceMember(traced, key(run), run.scope), trace(object, run));
  return code;
}
