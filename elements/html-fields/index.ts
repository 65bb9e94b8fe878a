import { deepEqual, toPlain, type Fields, type Report } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import { defer, Owner, Store, type Runtime } from '../../src/store/index.ts';
import {
  compileProps,
  Compiler,
  hyphenate,
  loadCode,
  RjElement,
  type Component,
  type ElementDefinition,
} from '../../src/view/index.ts';
import { keepOptions, nodeOf, optionsIn } from './markup-node.ts';

/** Keeps an element that the page wrote bound to its root, as if a document had a node for it. */
class Binding {
  readonly #element: Component;
  readonly #definition: ElementDefinition;
  readonly #find: () => Runtime | undefined;
  /** What a script has assigned, which beats the attribute of the same name. */
  readonly #properties: Fields = {};
  /** Read only while its children are the author's: they make way for the control. */
  #options: Fields[];
  #bound?: { runtime: Runtime; node: Fields; owner: Owner };
  #rendered = false;

  constructor(element: Component, definition: ElementDefinition, find: () => Runtime | undefined) {
    this.#element = element;
    this.#definition = definition;
    this.#find = find;
    this.#options = optionsIn(element);
    // `attributes` belongs to the DOM.
    for (const name in definition.props) if (!(name in HTMLElement.prototype)) this.#addProperty(name);
    new MutationObserver((records) => {
      for (const name in this.#properties) {
        if (records.some(({ attributeName }) => attributeName === hyphenate(name))) delete this.#properties[name];
      }
      RjElement.mend(element as RjElement);
      this.update();
    }).observe(element, { attributes: true, childList: true });
  }

  /** Binds again if the root or what the element says has changed. */
  update(): void {
    const element = this.#element;
    if (RjElement.isStripped(element as RjElement)) this.#options = optionsIn(element);
    keepOptions(element, this.#options);
    const runtime = this.#find();
    const report: Report = ({ code, message, guess }) =>
      // The place is in the page, so it has no path or line in the root's document.
      runtime?.host.report({ code, guess, message: `In <${element.localName}>: ${message}` });
    const node = runtime && nodeOf(element, this.#definition.props, this.#properties, report);
    if (node && this.#definition.props.options && this.#options.length > 0) node.options ??= this.#options;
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
    await Promise.all([loadCode(source.value, source.plugins), this.#definition.needs?.load()]);
    if (owner.disposed) return;
    const args = compileProps(this.#definition.props, source);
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
export async function bindHandWritten(
  element: Component,
  definition: ElementDefinition,
  find: () => Runtime | undefined,
): Promise<void> {
  const page = element.ownerDocument;
  // The parser may not have reached its children yet.
  if (page.readyState === 'loading')
    await new Promise((parsed) => page.addEventListener('readystatechange', parsed, { once: true }));
  if (!bindings.has(element)) bindings.set(element, new Binding(element, definition, find));
  bindings.get(element)!.update();
}
