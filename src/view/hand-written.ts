import type { Source } from '../document/source.ts';
import { settled } from '../lazy.ts';
import type { Component } from '../plugins/definitions.ts';
import { compileProps, type Props } from '../plugins/props.ts';
import type { Report } from '../problems.ts';
import type { Runtime } from '../runtime.ts';
import { deepEqual, type Fields } from '../store/data.ts';
import { Owner } from '../store/owner.ts';
import { toPlain } from '../store/plain.ts';
import { defer } from '../store/scheduler.ts';
import { Store } from '../store/store.ts';
import { hyphenate } from './attributes/names.ts';
import { Compiler } from './compiler.ts';
import { nodeOf, optionsIn } from './markup-node.ts';

/** Keeps an element that the page wrote bound to its root, as if a document had a node for it. */
class Binding {
  readonly #element: Component;
  readonly #props: Props;
  readonly #find: () => Runtime | undefined;
  /** What a script has assigned, which beats the attribute of the same name. */
  readonly #properties: Fields = {};
  /** Read once: its children make way for the control. */
  readonly #options: Fields[];
  #bound?: { runtime: Runtime; node: Fields; owner: Owner };
  #rendered = false;

  constructor(element: Component, props: Props, find: () => Runtime | undefined) {
    this.#element = element;
    this.#props = props;
    this.#find = find;
    this.#options = optionsIn(element);
    // `attributes` belongs to the DOM.
    for (const name in props) if (!(name in HTMLElement.prototype)) this.#addProperty(name);
    new MutationObserver((records) => {
      for (const name in this.#properties) {
        if (records.some(({ attributeName }) => attributeName === hyphenate(name))) delete this.#properties[name];
      }
      this.update();
    }).observe(element, { attributes: true });
  }

  /** Binds again if the root or what the element says has changed. */
  update(): void {
    const element = this.#element;
    const runtime = this.#find();
    const report: Report = ({ code, message, guess }) =>
      // The place is in the page, so it has no path or line in the root's document.
      runtime?.host.report({ code, guess, message: `In <${element.localName}>: ${message}` });
    const node = runtime && nodeOf(element, this.#props, this.#properties, report);
    if (node && this.#props.options && this.#options.length > 0) node.options ??= this.#options;
    if (runtime === this.#bound?.runtime && deepEqual(node, this.#bound?.node)) return;
    this.#bound?.owner.dispose();
    this.#bound = undefined;
    if (!runtime || !node) return;
    const owner = new Owner(runtime.effects);
    this.#bound = { runtime, node, owner };
    // No callback tells an element that it was taken out of a root which was not in the page.
    runtime.whileConnected(owner, () => void defer(() => this.update()));
    runtime.waitFor(this.#attach(new Compiler(node, runtime.plugins, report).document, runtime, owner));
  }

  async #attach(source: Source, runtime: Runtime, owner: Owner): Promise<void> {
    const element = this.#element;
    const args = compileProps(this.#props, source);
    await settled(source.compiler.needed);
    if (owner.disposed) return;
    // What it holds is a fallback for a page without scripts, or the copy that `cloneNode` made.
    if (!this.#rendered) element.replaceChildren();
    this.#rendered = true;
    const scope = runtime.scope.enter(new Store(undefined, 'an element written in HTML has no data of its own').root);
    source.attempt(() => element.attach({ args: args(scope), scope, source, owner, position: {}, anchor: element }));
  }

  #addProperty(name: string): void {
    const element = this.#element as Component & Fields;
    const assign = (value: unknown): void => {
      this.#properties[name] = toPlain(value);
    };
    if (Object.hasOwn(element, name)) assign(element[name]);
    Object.defineProperty(element, name, {
      configurable: true,
      get: () => this.#properties[name] ?? this.#bound?.node[name],
      set: (value: unknown) => {
        assign(value);
        defer(() => this.update());
      },
    });
  }
}

const bindings = new WeakMap<Element, Binding>();

/** To call whenever the element joins or leaves a page. `find` gives the root that it is in at that moment. */
export async function follow(element: Component, props: Props, find: () => Runtime | undefined): Promise<void> {
  const page = element.ownerDocument;
  // The parser may not have reached its children yet.
  if (page.readyState === 'loading')
    await new Promise((parsed) => page.addEventListener('readystatechange', parsed, { once: true }));
  if (!bindings.has(element)) bindings.set(element, new Binding(element, props, find));
  bindings.get(element)!.update();
}
