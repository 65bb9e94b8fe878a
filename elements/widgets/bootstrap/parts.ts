import { html, type TemplateResult } from 'lit';
import { isText, type Key } from '../../../src/base/index.ts';
import type { Scope } from '../../../src/store/index.ts';
import type { Attributes } from '../../../src/view/index.ts';

let lastId = 0;

export const uniqueId = (kind: string): string => `rj-${kind}-${++lastId}`;

/** The scope of a view that a widget has under these keys. */
export const scopeUnder = (scope: Scope, ...keys: Key[]): Scope => scope.enter(scope.own.at(keys), scope.template, 1);

/** A class attribute from those of the names that are text. Each may hold several, or be a list. */
export function classes(...names: unknown[]): string {
  const words = names.flat().flatMap((name) => (name && isText(name) ? String(name).split(/\s+/) : []));
  return [...new Set(words)].filter(Boolean).join(' ');
}

/** The class that an option chooses, as in `btn-lg`, if it is set. */
export const modifier = (prefix: unknown, option: unknown): string =>
  option && isText(option) ? `${prefix as string}-${option}` : '';

/** Leaves out options of React components that mean nothing here, and that must not become attributes. */
export const without = (attributes: Attributes, ...names: string[]): Attributes =>
  Object.fromEntries(Object.entries(attributes).filter(([name]) => !names.includes(name)));

export function closeButton(label: unknown, variant: unknown, close: () => void): TemplateResult {
  const onClick = (event: Event): void => {
    // A click reaction around the widget is often the very one that opens it.
    event.stopPropagation();
    close();
  };
  return html`<button
    type="button"
    class=${classes('btn-close', modifier('btn-close', variant))}
    aria-label=${String(label)}
    @click=${onClick}
  ></button>`;
}

/** The one of `all` that a key leads to from `current`, going round at the ends. Takes the event if there is one. */
export function stepTo<T>(event: KeyboardEvent, all: T[], current: T, [back, forth]: string[]): T | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const at = all.indexOf(current);
  const index = { [back!]: at - 1, [forth!]: (at + 1) % all.length, Home: 0, End: -1 }[event.key];
  if (index === undefined) return undefined;
  event.preventDefault();
  return all.at(index);
}

/** Gives what stands at the end of a root the language and the direction of the element that raised it. */
export function speakAs(origin: Element | undefined, element: Element): void {
  for (const name of ['lang', 'dir']) {
    const value = origin?.closest(`[${name}]`)?.getAttribute(name);
    if (value) element.setAttribute(name, value);
  }
}
