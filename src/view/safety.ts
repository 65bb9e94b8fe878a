// The one filter for all that reaches the DOM. Nothing in a document or its data can switch it off.

const REFUSED_TAGS = /^(script|object|embed|applet|base|frame|frameset|noscript|noembed|noframes|plaintext|xmp)$/i;
const MARKUP_SINKS = /^(srcdoc|dangerouslysetinnerhtml|innerhtml|outerhtml)$/;
const URL_NAMES = /^(href|xlinkhref|src|action|formaction|data|poster|background|cite|codebase|longdesc|ping)$/;
const SCRIPT_URL = /^(javascript:|vbscript:|data:\s*(text\/html|application\/xhtml\+xml))/i;

const squash = (name: string): string => name.toLowerCase().replace(/[-:]/g, '');

/** A URL as a browser reads it: without tabs and line breaks, or leading spaces and control characters. */
const clean = (url: string): string => url.replace(/[\t\n\r]/g, '').replace(/^[\0- ]+/, '');

export const isRefusedTag = (name: string): boolean => REFUSED_TAGS.test(name);

/** Why an attribute may not be set, or `undefined` if it may. */
export function attributeRefusal(tag: string, name: string, text: string): string | undefined {
  const plain = squash(name);
  if (plain.startsWith('on')) return 'it would run as code; use a reaction instead';
  if (MARKUP_SINKS.test(plain)) return 'it would be read as markup; use PreformattedMarkup instead';
  if (URL_NAMES.test(plain) && SCRIPT_URL.test(clean(text))) return 'its URL would run as code';
  if (tag === 'meta' && plain === 'httpequiv') return 'it would change how the page is handled';
  if (/^(animate|set)$/.test(tag) && plain === 'attributename' && /^((xlink)?href$|on)/.test(squash(text.trim()))) {
    return 'it could turn a link into code';
  }
  return undefined;
}

/** Why a property may not be set, or `undefined` if it may. */
export function propertyRefusal(tag: string, name: string, value: unknown): string | undefined {
  if (/^(__proto__|constructor|prototype|outerText|protocol)$/.test(name)) return 'it is not a place for data';
  // A handler property does nothing with data, and `online` or `once` are fair names for one that is not text.
  if (/^on/i.test(name) && typeof value !== 'string') return undefined;
  return attributeRefusal(tag, name, typeof value === 'string' || Array.isArray(value) ? String(value) : '');
}

/** Whether the page may be sent to a URL: a relative one, or one for the web, mail or a telephone. */
export function isNavigable(url: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(clean(url))?.[1];
  return scheme === undefined || /^(https?|mailto|tel)$/i.test(scheme);
}
