// What the engine needs of a browser for a first view, and jsdom lacks. It must run before the engine's modules do.
import { inlineStyle } from './inline-style.ts';
import { Sheet } from './sheets.ts';

/** What each custom control would give its form. */
export const formValues = new WeakMap<Element, FormData>();

const { style: probe } = document.createElement('p');

function supports(property: string, value: string): boolean {
  probe.cssText = '';
  probe.setProperty(property, value);
  return probe.length > 0;
}

const escape = (text: string): string =>
  text.replace(/[^\w\x80-\uffff-]|^\d/g, (one) => `\\${one.charCodeAt(0).toString(16)} `);

class NoFiles {
  readonly items = { add(): void {} };
  readonly files = null;
}

Object.assign(globalThis, { CSS: { supports, escape }, CSSStyleSheet: Sheet, DataTransfer: NoFiles });
Object.assign(document, { adoptedStyleSheets: [] });

for (const { prototype } of [Element, HTMLElement, SVGElement]) {
  Object.defineProperty(prototype, 'style', { get: inlineStyle, configurable: true });
}

// To match `:invalid`, jsdom asks for a check. Its event would have the fields show their messages, as after a submit.
addEventListener('invalid', (event) => event.stopImmediatePropagation(), true);

Object.assign(HTMLElement.prototype, {
  attachInternals(this: HTMLElement) {
    return {
      form: null,
      willValidate: false,
      validity: { valid: true },
      validationMessage: '',
      setValidity(): void {},
      setFormValue: (value: FormData) => formValues.set(this, value),
    };
  },
});
