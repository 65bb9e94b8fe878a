import { isBlank, isContainer, isRecord, toList } from '../base/index.ts';
import type { Source } from '../document/index.ts';
import type { Scope } from '../store/index.ts';
import { isExpression } from './expression.ts';
import { compileValue, type Getter } from './value.ts';

/** One item of a segment list: a piece of the path, or a query parameter. */
interface Part {
  value: Getter;
  param?: Getter;
  required?: unknown;
  /** Written by the author, or vouched for with `raw`, and so neither encoded nor checked. */
  trusted: boolean;
}

interface Options {
  /** False for plain text, where nothing is encoded but the parameters. */
  url?: boolean;
  /** Compiles each piece, for a caller that has placeholders of its own. */
  compile?: (source: Source) => Getter;
}

/**
 * Compiles a text, a reference or a list of segments. The result is `undefined` when it is empty, when a required part
 * is missing, and when a value from the data would take the URL somewhere that the author did not write.
 */
export function compileSegments(source: Source, options: Options = {}): Getter<string | undefined> {
  const { url = true, compile = compileValue } = options;
  const parts = source.items().flatMap((item, index) => compilePart(item, compile, index === 0 || !url) ?? []);
  return (scope) => {
    let path = '';
    /** The same path with harmless letters for each value, and the origin that it had before the first of them. */
    let outline = '';
    let origin: string | undefined;
    const query: string[] = [];
    for (const part of parts) {
      const pieces = part.param ? pairs(part, scope) : texts([part.value(scope)]);
      if (pieces.length === 0 && part.required) return undefined;
      const [text = ''] = pieces;
      if (part.param) {
        query.push(...pieces);
      } else if (part.trusted) {
        path += text;
        outline += text;
      } else {
        // Even an empty value counts: between two slashes, it would make a host of what follows.
        origin ??= originOf(path);
        path += encode(text, path);
        outline += text.replace(/[^/]|^$/g, 'x');
      }
    }
    if (origin !== undefined && (origin !== originOf(path) || climbs(path) > climbs(outline))) {
      source.report('unsafe', `The URL "${path}" was not used: a value would lead it to another site or up with "..".`);
      return undefined;
    }
    return withQuery(path, query.join('&')) || undefined;
  };
}

function compilePart(item: Source, compile: (source: Source) => Getter, trusted: boolean): Part | undefined {
  const plain = !isRecord(item.value) || isExpression(item.value);
  const required = item.get('required');
  if (plain || item.has('segment')) {
    const value = compile(plain ? item : item.at('segment'));
    return { value, required, trusted: trusted || item.get('raw') === true || value.constant !== undefined };
  }
  if (item.has('param'))
    return { param: compile(item.at('param')), value: compile(item.at('value')), required, trusted };
  item.report('bad-value', 'A part of a URL must be text, a reference, { segment } or { param, value }.');
  return undefined;
}

const texts = (values: unknown[]): string[] =>
  values.filter((value) => !isBlank(value) && !isContainer(value)).map(String);

/** A lone half of a surrogate pair, as a cut text may end in, would make `encodeURIComponent` throw. */
const percentEncode = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));

function pairs({ param, value }: Part, scope: Scope): string[] {
  const [name] = texts([param?.(scope)]);
  if (name === undefined) return [];
  return texts(toList(value(scope))).map((text) => `${percentEncode(name)}=${percentEncode(text)}`);
}

function encode(text: string, before: string): string {
  return /[?#]/.test(before) ? percentEncode(text) : percentEncode(text).replaceAll('%2F', '/');
}

/** As a browser reads it, which takes any number of slashes before a host. */
const originOf = (url: string): string =>
  /^\s*(?:https?:[/\\]*|(?:[a-z][\w+.-]*:)?[/\\]{2,})[^/\\?#]*/i.exec(url)?.[0] ?? '';

const climbs = (url: string): number =>
  url.replace(/[?#][^]*/, '').match(/(?<![^/\\])(\.|%2e){2}(?![^/\\])/gi)?.length ?? 0;

function withQuery(path: string, query: string): string {
  if (!query) return path;
  const [, address = '', fragment = ''] = /^([^#]*)([^]*)$/.exec(path) ?? [];
  return `${address}${address.includes('?') ? '&' : '?'}${query}${fragment}`;
}
