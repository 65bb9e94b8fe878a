import type { Runtime } from '../src/store/index.ts';
import { handWritten, RENDERED, type ElementDefinition } from '../src/view/index.ts';
import { htmlFields } from './chunks.ts';
import { corePlugin } from './core-plugin.ts';

const WRITTEN_BY_HAND = /^rj-(input|.+-field|data-sync)$/;

function closestRuntime(element: Element): Runtime | undefined {
  const root = element.closest<Element & { runtime?: Runtime }>('reactive-json-root');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return root ? root.runtime : host?.nodeType ? closestRuntime(host) : undefined;
}

function addSetter(prototype: object, name: string): void {
  Object.defineProperty(prototype, name, {
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, configurable: true, writable: true });
    },
  });
}

/** Defines the tags that a page may write in its own HTML. Each binds to the closest root. */
export function defineHandWritten(): void {
  for (const definition of Object.values(corePlugin.element!) as ElementDefinition[]) {
    const { element: type, props } = definition;
    if (!type?.tag || !WRITTEN_BY_HAND.test(type.tag) || customElements.get(type.tag)) continue;
    handWritten.set(type, (element) => {
      if (element.hasAttribute(RENDERED)) return;
      const find = (): Runtime | undefined => closestRuntime(element);
      const bind = (): Promise<void> => htmlFields.code.bindHandWritten(element, definition, find);
      // At once if it can: after a morph, the element's children are about to go.
      const work = htmlFields.loaded ? bind() : htmlFields.load().then(bind);
      find()?.waitFor(work);
    });
    // A framework assigns a list or an object only to a property that it finds. The binder takes it from there.
    for (const name in props) if (!(name in type.prototype)) addSetter(type.prototype as object, name);
    customElements.define(type.tag, type);
  }
}
