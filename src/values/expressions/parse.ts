import jsep from 'jsep';
import { LIMITS, mistake, syntaxMistake, tooDeep } from './mistakes.ts';
import type { Node } from './syntax.ts';

/** jsep's parser class, which its typings leave out. A method gives `false` when it finds nothing. */
interface JsepParser {
  readonly expr: string;
  index: number;
  readonly char: string;
  gobbleSpaces(): void;
  gobbleExpression(): Node | false;
  gobbleToken(): Node | false;
  gobbleTokenProperty(node: Node): Node;
  gobbleIdentifier(): { type: 'Identifier'; name: string };
  gobbleStringLiteral(): { type: 'Literal'; value: string; raw: string };
  gobbleArguments(closing: number): Node[];
  gobbleGroup(): Node;
  throwError(reason: string): never;
}

const { Jsep } = jsep as unknown as { Jsep: new (text: string) => JsepParser };

const NAME = '[\\p{ID_Start}_$][\\p{ID_Continue}$]*';
const REFERENCE = new RegExp(`~~?(?:>${NAME})?`, 'uy');
const PARAMETERS = new RegExp(`(?:${NAME}|\\(\\s*(?:${NAME}\\s*(?:,\\s*${NAME}\\s*)*)?\\))\\s*=>`, 'uy');
const KEY = /[\p{ID_Continue}$]+/uy;
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g;
const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

/**
 * Adds references, arrows and objects to jsep, and refuses the missing commas that it lets through. It is a subclass
 * because jsep's plugins are global, and would change the language for a host that uses jsep too.
 */
class Parser extends Jsep {
  #depth = 0;

  whole(): Node {
    const node = this.#expression();
    if (this.char) this.throwError('Expected an operator');
    return node;
  }

  override gobbleExpression(): Node | false {
    return this.#nested(() => {
      const head = this.#take(PARAMETERS);
      if (!head) return super.gobbleExpression();
      return { type: 'Arrow', parameters: head.match(/[^\s(),=>]+/g) ?? [], body: this.#expression() };
    });
  }

  override gobbleToken(): Node | false {
    return this.#nested(() => {
      const text = this.#take(REFERENCE);
      if (text) return this.gobbleTokenProperty({ type: 'Reference', text });
      if (!this.#skip('{')) return super.gobbleToken();
      return this.gobbleTokenProperty({ type: 'Object', entries: this.#list('}', () => this.#entry()) });
    });
  }

  /** A key may start with a digit, as in `~~.rows.0.name`. */
  override gobbleIdentifier(): { type: 'Identifier'; name: string } {
    return { type: 'Identifier', name: this.#take(KEY) ?? this.throwError('Expected a name') };
  }

  override gobbleStringLiteral(): { type: 'Literal'; value: string; raw: string } {
    const { raw } = super.gobbleStringLiteral();
    const value = raw.slice(1, -1).replace(ESCAPE, (_, point?: string, unit?: string, byte?: string, other = '') => {
      const hex = point ?? unit ?? byte;
      return hex ? String.fromCodePoint(parseInt(hex, 16)) : (CONTROLS[other] ?? other);
    });
    return { type: 'Literal', value, raw };
  }

  override gobbleArguments(closing: number): Node[] {
    return this.#list(String.fromCharCode(closing), () => this.#expression());
  }

  override gobbleGroup(): Node {
    this.#skip('(');
    const node = this.#expression();
    return this.#skip(')') ? node : this.throwError('Expected ")"');
  }

  override throwError(reason: string): never {
    throw syntaxMistake(this.expr, this.index, reason);
  }

  #expression(): Node {
    return this.gobbleExpression() || this.throwError('Expected a value');
  }

  #entry(): [string, Node] {
    const name = /['"]/.test(this.char) ? undefined : this.gobbleIdentifier();
    const key = name?.name ?? this.gobbleStringLiteral().value;
    return [key, this.#skip(':') ? this.#expression() : (name ?? this.throwError('Expected ":"'))];
  }

  #list<T>(closing: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.#skip(closing)) {
      items.push(item());
      if (!this.#skip(',') && this.char !== closing) this.throwError(`Expected "," or "${closing}"`);
    }
    return items;
  }

  #skip(char: string): boolean {
    this.gobbleSpaces();
    if (this.char !== char) return false;
    this.index++;
    return true;
  }

  #take(pattern: RegExp): string | undefined {
    this.gobbleSpaces();
    pattern.lastIndex = this.index;
    const text = pattern.exec(this.expr)?.[0];
    this.index += text?.length ?? 0;
    return text;
  }

  /** A pair of brackets passes here twice: as a token, and as the expression in it. */
  #nested(gobble: () => Node | false): Node | false {
    if (++this.#depth > 2 * LIMITS.depth) throw tooDeep();
    const node = gobble();
    this.#depth--;
    return node;
  }
}

export function parse(text: string): Node {
  if (text.length > LIMITS.length) throw mistake(`This expression is longer than ${LIMITS.length} characters.`);
  if (!text.trim()) throw mistake('This expression is empty.');
  return new Parser(text).whole();
}
