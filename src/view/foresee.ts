import { extras } from '../extras/load.ts';
import { clues, Lazy } from '../lazy.ts';
import type { Compiler } from './compiler.ts';

/**
 * The content of an element is compiled only when its code has arrived, and would then ask for more, one chunk after
 * another. This asks at once for all that the document's text mentions.
 */
export function foresee({ document, plugins }: Compiler): void {
  const text = JSON.stringify({ ...(document.value as object), data: 0 });
  const fetch = (code: unknown): unknown => code instanceof Lazy && code.load().catch(() => {});
  fetch(extras);
  for (const [code, clue] of clues) if (clue.test(text)) fetch(code);
  for (const [, name] of text.matchAll(/"(?:type|what)":"(\w+)"/g)) {
    for (const family of Object.values(plugins.collection)) fetch(family?.[name!]);
  }
}
