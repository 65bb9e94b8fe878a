import { extras } from '../extras/load.ts';
import { Lazy } from '../lazy.ts';
import { expressions } from '../values/expression.ts';
import { jsonPath } from '../values/json-path.ts';
import type { Compiler } from './compiler.ts';

/**
 * The content of an element is compiled only when its code has arrived, and would then ask for more, one chunk after
 * another. This asks at once for all that the document's text mentions.
 */
export function foresee({ document, plugins }: Compiler): void {
  const text = JSON.stringify({ ...(document.value as object), data: 0 });
  const fetch = (code: unknown): unknown => code instanceof Lazy && code.load().catch(() => {});
  fetch(extras);
  if (text.includes('"$expr":')) fetch(expressions);
  if (/"(jsonPathPattern|whenDataCountOf)":/.test(text)) fetch(jsonPath);
  for (const [, name] of text.matchAll(/"(?:type|what)":"(\w+)"/g)) {
    for (const family of Object.values(plugins.collection)) fetch(family?.[name!]);
  }
}
