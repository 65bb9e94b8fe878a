// An element's `style`, in place of jsdom's. That one drops what it does not know, and writes a custom property as it is,
// so that a value with a `;` would set other properties. This one leaves all judgement to the browser.

/** A `;` in a string or in brackets ends nothing. */
const DECLARATION = /(?:\\[^]|"[^"]*"|'[^']*'|\([^()]*\)|[^;])+/g;
const PROPERTY = /^[\w-]+$/;

/** Escaped, these mean the same in a string or a URL, and elsewhere only spoil their own value. */
const confine = (value: string): string =>
  value.replace(/\\[^]|[\\;{}]/g, (text) => (text.length > 1 ? text : `\\${text}`));

const spell = (name: string): string => (name.startsWith('--') ? name : name.toLowerCase());

function parse(text: string): Map<string, string> {
  const declarations = new Map<string, string>();
  for (const [declaration] of text.replace(/\/\*[^]*?\*\//g, ' ').matchAll(DECLARATION)) {
    const [, name, value] = /^\s*([\w-]+)\s*:([^]*)$/.exec(declaration) ?? [];
    if (name) declarations.set(spell(name), confine(value!.trim()));
  }
  return declarations;
}

class InlineStyle {
  readonly #element: Element;
  #declarations = new Map<string, string>();
  /** The attribute as of `#declarations`. A copy of the element has only that. */
  #text = '';

  constructor(element: Element) {
    this.#element = element;
  }

  get cssText(): string {
    return this.#element.getAttribute('style') ?? '';
  }

  set cssText(text: string) {
    this.#write(parse(text));
  }

  getPropertyValue(name: string): string {
    return this.#read().get(spell(name)) ?? '';
  }

  setProperty(name: string, value: string, priority?: string): void {
    if (!PROPERTY.test(name)) return;
    const declarations = this.#read();
    declarations.delete(spell(name));
    if (value) declarations.set(spell(name), confine(String(value)) + (priority ? ' !important' : ''));
    this.#write(declarations);
  }

  removeProperty(name: string): void {
    this.setProperty(name, '');
  }

  #read(): Map<string, string> {
    if (this.cssText !== this.#text) this.#declarations = parse((this.#text = this.cssText));
    return this.#declarations;
  }

  #write(declarations: Map<string, string>): void {
    this.#declarations = declarations;
    this.#text = [...declarations].map(([name, value]) => `${name}: ${value}`).join('; ');
    if (this.#text) this.#element.setAttribute('style', this.#text);
    else this.#element.removeAttribute('style');
  }
}

const hyphenated = (key: string | symbol): string => String(key).replace(/[A-Z]/g, '-$&');

/** Lets a property be named as in `style.marginTop`. */
const BY_NAME: ProxyHandler<InlineStyle> = {
  get(style, key) {
    const member: unknown = key in style ? Reflect.get(style, key) : style.getPropertyValue(hyphenated(key));
    return typeof member === 'function' ? member.bind(style) : member;
  },
  set(style, key, value: string) {
    if (key === 'cssText') style.cssText = value;
    else style.setProperty(hyphenated(key), value);
    return true;
  },
};

const styles = new WeakMap<Element, InlineStyle>();

export function inlineStyle(this: Element): InlineStyle {
  if (!styles.has(this)) styles.set(this, new Proxy(new InlineStyle(this), BY_NAME));
  return styles.get(this)!;
}
