import { lazy } from '../src/lazy.ts';
import type { ElementDefinition } from '../src/plugins/definitions.ts';
import type { Runtime } from '../src/runtime.ts';
import { handWritten } from '../src/view/rj-element.ts';
import { corePlugin } from './core-plugin.ts';

const binder = lazy(() => import('../src/view/hand-written.ts'));

const WRITTEN_BY_HAND = /^rj-(input|.+-field|data-sync)$/;

function closestRuntime(element: Element): Runtime | undefined {
  const root = element.closest<Element & { runtime?: Runtime }>('reactive-json-root');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return root ? root.runtime : host instanceof Element ? closestRuntime(host) : undefined;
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
  for (const { element: type, props } of Object.values(corePlugin.element!) as ElementDefinition[]) {
    if (!type?.tag || !WRITTEN_BY_HAND.test(type.tag) || customElements.get(type.tag)) continue;
    handWritten.set(type, (element) => {
      const find = (): Runtime | undefined => closestRuntime(element);
      const work = binder.load().then(({ follow }) => follow(element, props, find));
      find()?.waitFor(work);
    });
    // A framework assigns a list or an object only to a property that it finds. The binder takes it from there.
    for (const name in props) if (!(name in type.prototype)) addSetter(type.prototype as object, name);
    customElements.define(type.tag, type);
  }
}
