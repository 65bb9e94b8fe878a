// A browser learns what a chunk imports only once it has the chunk. This asks for all of them at once instead.
import { posix } from 'node:path';
import { parse, splice, walk } from './syntax.mjs';

export function sideBySide() {
  return {
    name: 'side-by-side',
    renderChunk(code, chunk, _options, { chunks }) {
      const folder = posix.dirname(chunk.fileName);
      const loaded = needs(chunk.fileName, chunks);
      const edits = [];
      walk(parse(code), (node) => {
        if (node.type !== 'ImportExpression' || typeof node.source.value !== 'string') return;
        const missing = [...needs(posix.join(folder, node.source.value), chunks)].filter((name) => !loaded.has(name));
        const imports = missing.map((name) => `import('./${posix.relative(folder, name)}')`);
        if (imports.length > 1) edits.push([node, `Promise.all([${imports}]).then((chunks) => chunks[0])`]);
      });
      return splice(code, edits);
    },
  };
}

/** A chunk, then all that it imports. The entry is always there already. */
function needs(name, chunks, found = new Set()) {
  if (!chunks[name] || chunks[name].isEntry || found.has(name)) return found;
  found.add(name);
  for (const imported of chunks[name].imports) needs(imported, chunks, found);
  return found;
}
