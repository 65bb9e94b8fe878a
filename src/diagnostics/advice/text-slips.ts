import { isContainer, readKey, readPath } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { isPlaceholder, isReference } from '../../values/index.ts';
import { CURLY_QUOTES } from './cause.ts';
import type { Finding } from './explain.ts';
import { slip } from './node-slips.ts';
import { didYouMean, nearMiss, quote } from './suggest.ts';

const REFERENCE_INSIDE = /(?<=[^~])~~?[.>][\p{L}_$][\p{L}\d_$]*(?:\.[\p{L}\d_$]+)*/u;
const PLACEHOLDERS = ['<reactive-json:event>', '<reactive-json:event-new-value>'];

/** Where text about references is at home. */
const SHOWS_CODE = /^(code|pre|kbd|samp|tt|var|textarea|style)$|markdown|markup|highlight|serializer|mermaid/i;

function isCodeSample(source: Source, text: string): boolean {
  for (let at: Source | undefined = source; at; at = at.parent) {
    // The actions of a `code` tag are not part of what it shows.
    if (/^(actions|attributes|attributeTransforms)$/.test(String(at.key))) break;
    const names = [at.key === 'code' && at.key, at.get('type'), at.get('tag')];
    if (names.some((name) => typeof name === 'string' && SHOWS_CODE.test(name))) return true;
  }
  return /^\s*\{\s*"|\n[ -]*\w+: +["']?[~<]|(^|\n)renderView:/.test(text);
}

/** How to put text and data together, which depends on what the text is for. */
function howToCompose({ key, path }: Source): string {
  if (/^(url|src|to|href|action|formaction|poster|rjBuildUrl)$/i.test(String(key))) {
    return 'Write a list of segments, such as ["/users/", ~.id].';
  }
  const shown = !path.some((step) => /^(actions|attributeTransforms|\w*[aA]ttributes|properties)$/.test(String(step)));
  if (shown && (typeof key === 'number' || /^(content|label|renderView)$/.test(String(key)))) {
    return 'Write a list, such as ["Hello ", ~~.name].';
  }
  return `Write an expression, such as { $expr: "concat('Hello ', ~~.name)" }.`;
}

/** For a text that has something like a reference or a placeholder in it. */
export function examineText(source: Source): Finding | undefined {
  const whole = String(source.value);
  const document = source.top.value;
  // A plugin may ask for any text to be evaluated, and only the document's is the author's to mend.
  if (readPath(document, source.path) !== whole || isCodeSample(source, whole)) return undefined;
  const text = whole.replace(/(`+)[^`]*`+/g, ' ');

  if (text.includes('<reactive-json:not>')) {
    const operand = /not>(~[\w~.>]*)/.exec(text)?.[1] ?? '~~.name';
    return slip(source, `There is no <reactive-json:not>. Write { $expr: "!${operand}" }.`);
  }
  if (/^[“”‘’„]~[^\s]*[“”‘’]$/.test(text))
    return slip(source, `${quote(text)} is text, not a reference. ${CURLY_QUOTES}`);
  const placeholder = /<reactive-json:ev[\w-]*>/.exec(text)?.[0];
  if (placeholder && !isPlaceholder(whole) && source.path.includes('actions')) {
    return PLACEHOLDERS.includes(placeholder)
      ? slip(source, `${placeholder} works only as a whole value, so it is not replaced in ${quote(text)}.`)
      : slip(
          source,
          didYouMean(`There is no placeholder ${placeholder}.`, nearMiss(placeholder, PLACEHOLDERS) ?? PLACEHOLDERS[1]),
        );
  }
  const inside = REFERENCE_INSIDE.exec(text)?.[0];
  if (inside) return notReplaced(source, inside, text);
  return isReference(whole)
    ? examineKeys(source, whole, readKey(document, 'data'))
    : examineDot(source, whole, document);
}

const notReplaced = (source: Source, reference: string, text: string): Finding =>
  slip(
    source,
    `A reference works only as a whole value, so ${quote(reference)} is not replaced in ${quote(text)}. ${howToCompose(source)}`,
  );

/** A key may have a space or a bracket in it. It is a slip where the data has what comes before that instead. */
function examineKeys(source: Source, text: string, data: unknown): Finding | undefined {
  const keys = text.split('.').slice(1);
  const missing = keys.findIndex((_, index) => readPath(data, keys.slice(0, index + 1)) === undefined);
  const [, head, sign] = /^([^\s[]+)([\s[])/.exec(keys[missing] ?? '') ?? [];
  const path = [...keys.slice(0, missing), head ?? ''];
  const found = head && /^~~?\./.test(text) ? readPath(data, path) : undefined;
  if (sign === '[' && Array.isArray(found) && /\[\d+\]/.test(text)) {
    return slip(source, didYouMean('A reference has no brackets.', text.replace(/\[(\d+)\]/g, '.$1')));
  }
  if (found === undefined || sign === '[' || isContainer(found)) return undefined;
  return notReplaced(source, [text.split('.')[0], ...path].join('.'), text);
}

/** `~~name` is text, and as a location it is a key with tildes in it. */
function examineDot(source: Source, text: string, document: unknown): Finding | undefined {
  const [, tildes, rest] = /^(~~?)([a-z_][\w.]*)$/i.exec(text) ?? [];
  if (!rest) return undefined;
  const meant =
    /(path|location)$/i.test(String(source.key)) || readPath(document, ['data', ...rest.split('.')]) !== undefined;
  return meant ? slip(source, didYouMean(`${quote(text)} is not a reference.`, `${tildes}.${rest}`)) : undefined;
}
