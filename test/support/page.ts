import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import '../../elements/index.ts';

export { expect };

/** The `rj-error` details of the current test. */
export const errors = [];
addEventListener('rj-error', (event) => errors.push(event.detail), true);

const page = document.body.appendChild(document.createElement('main'));

afterEach(() => {
  page.replaceChildren();
  // WebKit may still mean to scroll to the caret, and would do so between the next test's aim and its click.
  getSelection().removeAllRanges();
  errors.length = 0;
});

export const $ = (selector) => page.querySelector(selector);
export const $$ = (selector) => [...page.querySelectorAll(selector)];
export const texts = (selector) => $$(selector).map((element) => element.textContent.trim());
export const codes = () => errors.map(({ code }) => code);

/** Puts a root with these properties in the page, without waiting for it. */
export function addRoot(properties) {
  return page.appendChild(Object.assign(document.createElement('reactive-json-root'), properties));
}

/** Renders a document, given as an object or as YAML, which is parsed here. */
export async function mount(rjBuild, properties = {}) {
  const parsed = typeof rjBuild === 'string' ? load(rjBuild, { schema: CORE_SCHEMA.withTags(mergeTag) }) : rjBuild;
  const root = addRoot({ rjBuild: parsed, ...properties });
  await root.updateComplete;
  return root;
}

/** Renders markup, and gives its first root. */
export async function mountHtml(markup) {
  page.innerHTML = markup;
  const root = $('reactive-json-root');
  await root?.updateComplete;
  return root;
}

/** Writes to a root's data, and waits for the page to show it. */
export async function write(root, path, value) {
  root.setData(path, value);
  await root.updateComplete;
}

/** Waits until `read()` deeply equals `wanted`. */
export async function until(read, wanted = true) {
  for (const deadline = Date.now() + 15_000; ; await new Promise((done) => setTimeout(done, 5))) {
    try {
      expect(await read()).to.deep.equal(wanted);
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Waits until the page has been drawn. */
const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

const find = (target) => (typeof target === 'string' ? $(target) : target);

/** The middle of an element or selector, scrolled into view. */
export function middleOf(target) {
  find(target).scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = find(target).getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export const click = (target) => sendMouse({ type: 'click', position: middleOf(target) });
export const hover = (target) => sendMouse({ type: 'move', position: middleOf(target) });

export async function press(key) {
  // WebKit now and then ignores an arrow key in a `select` that it has not drawn yet.
  if (document.activeElement?.localName === 'select') await nextFrame();
  // Firefox's driver knows the space bar only by its character.
  await sendKeys({ press: key === 'Space' ? ' ' : key });
}

/** Types with the keyboard: where the caret is, or at the end of a control that did not have the focus. */
export async function type(target, text) {
  const control = find(target);
  if (!control.matches(':focus')) {
    control.focus();
    if (control.selectionStart != null) control.setSelectionRange(control.value.length, control.value.length);
  }
  await sendKeys({ type: text });
}
