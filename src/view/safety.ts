// The one filter for all that reaches the DOM. Nothing in a document or its data can switch it off.
import { isRecord } from '../base/index.ts';

const REFUSED_TAGS = /^(script|object|embed|applet|base|frame|frameset|noscript|noembed|noframes|plaintext|xmp)$/i;
const MARKUP_SINKS = /^(srcdoc|dangerouslysetinnerhtml|innerhtml|outerhtml)$/;
const URL_NAMES = /^(href|xlinkhref|src|action|formaction|data|poster|background|cite|codebase|longdesc|ping)$/;
const SCRIPT_URL = /^(javascript:|vbscript:|data:\s*(text\/html|application\/xhtml\+xml))/i;

/** A control becomes a property of its form under its name and its id. Views are built and found through these. */
const FORM_MEMBERS =
  /^((first|last|append|remove)Child|nextSibling|parentNode|localName|(insert|move)Before|(set|remove)Attribute|addEventListener)$/;

const squash = (name: string): string => name.toLowerCase().replace(/[-:]/g, '');

/** A URL as a browser reads it: without tabs and line breaks, or leading spaces and control characters. */
export const cleanUrl = (url: string): string => url.replace(/[\t\n\r]/g, '').replace(/^[\0- ]+/, '');

/** How the text that the DOM would make of a value starts. A host's data may hold a `URL`, and an event's a link. */
const asText = (value: unknown): string =>
  Array.isArray(value) ? asText(value[0]) : isRecord(value) ? '' : String(value);

export const isRefusedTag = (name: string): boolean => REFUSED_TAGS.test(name);

/** Why an attribute may not be set, or `undefined` if it may. */
export function attributeRefusal(tag: string, name: string, value: unknown): string | undefined {
  const plain = squash(name);
  // `once: true` is fine on a custom element.
  const flag = /boolean|number/.test(typeof value) && !(plain in (globalThis.HTMLElement?.prototype ?? {}));
  if (plain.startsWith('on') && !flag) return 'it would run as code; use a reaction instead';
  if (MARKUP_SINKS.test(plain)) return 'it would be read as markup; use PreformattedMarkup instead';
  if (URL_NAMES.test(plain)) {
    const url = cleanUrl(asText(value));
    // In a frame, SVG and any other XML may hold a script.
    if (SCRIPT_URL.test(url) || (tag === 'iframe' && /^data:[^,]*x[ms]l/i.test(url)))
      return 'its URL would run as code';
  }
  if (tag === 'meta' && plain === 'httpequiv') return 'it would change how the page is handled';
  if (/^(animate|set)$/.test(tag) && plain === 'attributename' && /href$|^on/.test(squash(asText(value).trim()))) {
    return 'it could turn a link into code';
  }
  if ((plain === 'name' || plain === 'id') && clobbers(tag, plain, asText(value)))
    return 'it would hide a part of the DOM';
  return undefined;
}

/** An image, a form and a frame become properties of the document under their names, and an image under its id too. */
function clobbers(tag: string, attribute: string, text: string): boolean {
  const exposed = attribute === 'name' ? /^(img|form|iframe)$/.test(tag) : tag === 'img' && /[A-Z]|cookie/.test(text);
  return FORM_MEMBERS.test(text) || (exposed && text in (globalThis.Document?.prototype ?? {}));
}
