// The filters of the reference's library are JavaScript. This reads those that RFC 9535 has no syntax for.
import { isText, readKey } from '../../base/index.ts';

/** Works a value out from the item that `@` stands for, and the data that `$` does. */
export type Script = (item: unknown, root: unknown) => unknown;

const TOKEN =
  /\s*('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|\d+(?:\.\d+)?|[\p{L}_$][\p{L}\w$]*|[=!]==?|[<>]=|&&|\|\||\S|$)/uy;
const REGEXP_TAIL = /((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+)\/([imsu]*)/y;

/** From the loosest to the tightest. They have JavaScript's meaning for any operands, whatever the types say. */
const LEVELS: Record<string, (a: number, b: number) => unknown>[] = [
  { '||': (a, b) => a || b },
  { '&&': (a, b) => a && b },
  { '==': (a, b) => a == b, '!=': (a, b) => a != b, '===': (a, b) => a === b, '!==': (a, b) => a !== b },
  { '<': (a, b) => a < b, '<=': (a, b) => a <= b, '>': (a, b) => a > b, '>=': (a, b) => a >= b },
  { '+': (a, b) => a + b, '-': (a, b) => a - b },
  { '*': (a, b) => a * b, '/': (a, b) => a / b, '%': (a, b) => a % b },
];

const WORDS: Record<string, unknown> = { true: true, false: false, null: null, undefined };

/** None of them changes anything, or leads out of the data. */
const METHODS =
  /^(includes|indexOf|startsWith|endsWith|toLowerCase|toUpperCase|trim|charAt|slice|substring|match|test)$/;

export const member = (value: unknown, key: unknown): unknown =>
  typeof value === 'string' && key === 'length' ? value.length : isText(key) ? readKey(value, key) : undefined;

function call(owner: unknown, name: string, args: unknown[]): unknown {
  const builtIn = typeof owner === 'string' || Array.isArray(owner) || owner instanceof RegExp;
  const method: unknown = builtIn && Reflect.get(Object(owner), name);
  return typeof method === 'function' ? Reflect.apply(method, owner, args) : undefined;
}

/** Throws a `SyntaxError` for what is not a plain calculation. */
export function compileScript(text: string): Script {
  let offset = 0;
  let token = '';
  const read = (pattern: RegExp): RegExpExecArray => {
    pattern.lastIndex = offset;
    const match = pattern.exec(text) ?? refuse();
    offset = pattern.lastIndex;
    return match;
  };
  const refuse = (): never => {
    throw new SyntaxError(`a filter cannot have "${token}" here`);
  };
  const next = (): string => [token, (token = read(TOKEN)[1]!)][0]!;
  const take = (wanted: string): boolean => token === wanted && (next(), true);
  const before = (closer: string, script: Script): Script => (take(closer) ? script : refuse());

  function choice(): Script {
    const test = binary(0);
    if (!take('?')) return test;
    const [yes, no] = [before(':', choice()), choice()];
    return (...data) => (test(...data) ? yes : no)(...data);
  }

  function binary(level: number): Script {
    const operators = LEVELS[level];
    if (!operators) return unary();
    let script = binary(level + 1);
    while (Object.hasOwn(operators, token)) {
      const [left, operate, right] = [script, operators[next()]!, binary(level + 1)];
      script = (...data) => operate(left(...data) as number, right(...data) as number);
    }
    return script;
  }

  function unary(): Script {
    if (!/^[-+!]$/.test(token)) return members(operand());
    const [sign, script] = [next(), unary()];
    return sign === '!' ? (...data) => !script(...data) : (...data) => Number(`${sign}1`) * Number(script(...data));
  }

  function members(owner: Script): Script {
    if (take('[')) {
      const key = before(']', choice());
      return members((...data) => member(owner(...data), key(...data)));
    }
    if (!take('.')) return owner;
    const name = next();
    if (token !== '(') return members((...data) => member(owner(...data), name));
    if (!METHODS.test(name)) throw new SyntaxError(`a filter cannot call "${name}"`);
    next();
    const args = list(')');
    return members((...data) => call(owner(...data), name, args(...data)));
  }

  function list(closer: string): (...data: Parameters<Script>) => unknown[] {
    const items: Script[] = [];
    while (!take(closer)) items.push(items.length === 0 || take(',') ? choice() : refuse());
    return (...data) => items.map((item) => item(...data));
  }

  function operand(): Script {
    if (take('@')) return (item) => item;
    if (take('$')) return (_, root) => root;
    if (take('(')) return before(')', choice());
    if (take('[')) return list(']');
    const value = literal();
    next();
    return () => value;
  }

  function literal(): unknown {
    if (/^\d/.test(token)) return Number(token);
    if (/^["']./.test(token)) return token.slice(1, -1).replace(/\\(.)/g, '$1');
    if (token !== '/') return Object.hasOwn(WORDS, token) ? WORDS[token] : refuse();
    const [, source, flags] = read(REGEXP_TAIL);
    return new RegExp(source!, flags);
  }

  next();
  return before('', choice());
}
