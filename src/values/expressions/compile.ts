import type { Registry } from '../../base/index.ts';
import { compileCall } from './calls.ts';
import { compileEvent, compileMember } from './members.ts';
import { LIMITS, mistake, tooDeep, unknownName } from './mistakes.ts';
import { BINARY, join, LOGICAL, UNARY } from './operators.ts';
import { trace, type Code, type Run } from './run.ts';
import type { Dependency } from './sharing.ts';
import type { Binary, Node } from './syntax.ts';

/** Where in an expression the compiler is. */
export class Context {
  readonly plugins: Registry;
  /** The parameters of the arrows around here, in the order of `Run.locals`. */
  readonly parameters: string[] = [];
  /** What the nodes that were compiled so far depend on. */
  readonly dependencies: Dependency[] = [];
  /** How many nodes were compiled so far. */
  size = 0;
  #depth = 0;

  constructor(plugins: Registry) {
    this.plugins = plugins;
  }

  compile(node: Node): Code {
    if (++this.#depth > LIMITS.depth) throw tooDeep();
    this.size++;
    const code = compileNode(node, this);
    this.#depth--;
    return code;
  }
}

export const compileTree = (node: Node, plugins: Registry): Code => new Context(plugins).compile(node);

function compileNode(node: Node, context: Context): Code {
  switch (node.type) {
    case 'Literal':
      return () => node.value;
    case 'Identifier':
      return compileName(node.name, context);
    case 'ThisExpression':
      throw mistake('An expression has no "this". The data of the current template is "~".');
    case 'Reference':
    case 'MemberExpression':
      return compileMember(node, context);
    case 'CallExpression':
      return compileCall(node, context);
    case 'Arrow':
      throw mistake('An arrow can only be the argument of a function, as in map(~~.rows, row => row.name).');
    case 'ArrayExpression': {
      const items = node.elements.map((item) => context.compile(item));
      return (run) => run.weigh(items.map((item) => item(run)));
    }
    case 'Object':
      return compileObject(node.entries, context);
    case 'UnaryExpression': {
      const operate = operation(UNARY, node.operator);
      const argument = context.compile(node.argument);
      return (run) => operate(run.take(argument(run)));
    }
    case 'BinaryExpression':
      return node.operator in LOGICAL ? compileLogical(node, context) : compileChain(node, context);
    case 'ConditionalExpression': {
      const test = context.compile(node.test);
      const [yes, no] = [context.compile(node.consequent), context.compile(node.alternate)];
      const read: Code = (run) => (test(run) ? yes : no)(run);
      return Object.assign(read, { trace: (run: Run) => trace(test(run) ? yes : no, run) });
    }
    default:
      throw mistake('This is not part of the language of expressions.');
  }
}

function operation<T>(table: Record<string, T>, operator: string): T {
  if (table[operator]) return table[operator];
  throw mistake(`There is no operator "${operator}".`, { word: operator, among: ['&&', '||'] });
}

function compileName(name: string, { parameters, dependencies }: Context): Code {
  const slot = parameters.lastIndexOf(name);
  if (name !== 'undefined' || slot >= 0) dependencies.push(slot < 0 ? 'unshared' : slot);
  if (slot >= 0) return (run) => run.locals[slot];
  if (name === '$event') return compileEvent([]);
  if (name === '$index') return readIndex;
  if (name === 'undefined') return () => undefined;
  throw unknownName(name, parameters);
}

function readIndex({ scope: { row, inherited } }: Run): number | undefined {
  if (!row) throw mistake('"$index" has a value only in a row, such as one of a Switch.');
  return inherited.positionOf?.(row);
}

function compileObject(entries: [string, Node][], context: Context): Code {
  if (entries.some(([key]) => key === '__proto__')) throw mistake('"__proto__" cannot be a key.');
  const fields = entries.map(([key, value]) => ({ key, read: context.compile(value) }));
  return (run) => {
    const object: Record<string, unknown> = {};
    for (const { key, read } of fields) {
      const value = read(run);
      if (value !== undefined) object[key] = value;
    }
    return run.weigh(object);
  };
}

function compileLogical(node: Binary, context: Context): Code {
  const settles = LOGICAL[node.operator]!;
  const [left, right] = [context.compile(node.left), context.compile(node.right)];
  const code: Code = (run) => {
    const value = left(run);
    return settles(value) ? value : right(run);
  };
  code.trace = (run) => {
    const traced = trace(left, run);
    return settles(traced.value) ? traced : trace(right, run);
  };
  return code;
}

/** Compiles operators that apply from left to right as one loop, so that a long sum is not a deep one. */
function compileChain(last: Binary, context: Context): Code {
  const links: Binary[] = [];
  let node: Node = last;
  for (; node.type === 'BinaryExpression' && !(node.operator in LOGICAL); node = node.left) links.push(node);
  const first = context.compile(node);
  const steps = links.reverse().map(({ operator, right }) => ({
    adds: operator === '+',
    operate: operation(BINARY, operator),
    operand: context.compile(right),
  }));
  return (run) => {
    let value = run.take(first(run));
    let joined = false;
    for (const { adds, operate, operand } of steps) {
      // What was joined stays text, though it may look like a number: 1 + '.' + 5 is '1.5', not 6.
      value = (joined && adds ? join : operate)(value, run.take(operand(run)));
      joined = typeof value === 'string';
    }
    return value;
  };
}
