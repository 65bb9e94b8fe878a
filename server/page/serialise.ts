import { takesContent } from '../../src/view/index.ts';
import { stateAttributes, stateContent } from './controls.ts';
import { escapeText } from './escape.ts';
import { cellFor, fit, TOP, type Context } from './nesting.ts';

const isVoid = (name: string): boolean => !takesContent({ name }) && name !== 'iframe';
/** A parser drops the first line break of these. */
const PREFORMATTED = /^(pre|textarea)$/;

/** Unlike `innerHTML`, it has the state of the controls, and reads back as the same view. Comments are left out. */
export function serialiseChildren(parent: Element, context: Context = TOP): string {
  let markup = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node instanceof Element) markup += serialise(node, context);
    else if (node instanceof Text) markup += within(node.data.trim() ? cellFor(context) : [], escapeText(node.data));
  }
  return markup;
}

const within = (tags: readonly string[], markup: string): string =>
  tags.reduceRight((inner, tag) => `<${tag} data-rj-added>${inner}</${tag}>`, markup);

function serialise(element: Element, context: Context): string {
  const { tag, added, inside } = fit(element, context);
  if (!tag) return serialiseChildren(element, inside);
  const start = `<${tag}${attributesOf(element)}>`;
  if (isVoid(tag)) return within(added, start);
  const content = contentOf(element, inside);
  return within(added, `${start}${PREFORMATTED.test(tag) && content.startsWith('\n') ? '\n' : ''}${content}</${tag}>`);
}

function contentOf(element: Element, inside: Context): string {
  if (element instanceof HTMLTextAreaElement) return escapeText(element.value);
  // A parser takes all that these hold for text. A plugin's `style` is not given the chance to hold more.
  if (/^(iframe|script|noscript)$/.test(element.localName)) return '';
  if (element.localName === 'style') return element.textContent.replaceAll('<', '\\3c ');
  if (element.localName === 'title') return escapeText(element.textContent);
  return stateContent(element) + serialiseChildren(element, inside);
}

function attributesOf(element: Element): string {
  const changes = stateAttributes(element) ?? {};
  const own = element.getAttributeNames().filter((name) => !Object.hasOwn(changes, name));
  return [...own.map((name) => [name, element.getAttribute(name)!] as const), ...Object.entries(changes)]
    .map(([name, value]) =>
      value === false ? '' : value === true || value === '' ? ` ${name}` : ` ${name}="${escapeText(value)}"`,
    )
    .join('');
}
