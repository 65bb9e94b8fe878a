// What the build's plugins need to read code and to change it.
import { parseAst } from 'rolldown/parseAst';

export const parse = (code, lang = 'js') => parseAst(code, { lang });

/** Calls `visit` with each node of a syntax tree, parents first. */
export function walk(node, visit) {
  if (node === null || typeof node !== 'object') return;
  if (typeof node.type === 'string') visit(node);
  for (const child of Object.values(node)) walk(child, visit);
}

/** Applies edits of the form `[{ start, end }, text]`. One that lies inside another is dropped. */
export function splice(code, edits) {
  let result = '';
  let done = 0;
  for (const [{ start, end }, text] of edits.toSorted(([a], [b]) => a.start - b.start || b.end - a.end)) {
    if (start < done) continue;
    result += code.slice(done, start) + text;
    done = end;
  }
  return result + code.slice(done);
}

/** The name that an identifier or a quoted key spells. */
export const nameOf = (node) => node.name ?? node.value;
