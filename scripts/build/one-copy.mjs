// Makes a page run one engine, however often and under whatever URLs it includes the library.
//
// The entry's code runs only if no copy has run before, and publishes its exports under a global symbol. Every copy
// hands out the API that it finds there. Chunks read from there too: importing `../reactive-json.js` would download
// and evaluate the entry again on a page that loaded it as `reactive-json.js?ver=3`.
import { posix } from 'node:path';
import { nameOf, parse, splice, walk } from './syntax.mjs';

const PUBLISHED = `globalThis[Symbol.for('reactive-json-elements')]`;

/** With `global`, the entry becomes a classic script that defines that variable. */
export function oneCopy({ global } = {}) {
  const variables = new Set();
  return {
    name: 'one-copy',
    transform: {
      filter: { code: 'export let ' },
      handler(code) {
        for (const [, name] of code.matchAll(/^export let (\w+)/gm)) variables.add(name);
      },
    },
    renderChunk(code, chunk, _options, { chunks }) {
      const entry = Object.values(chunks).find(({ isEntry }) => isEntry);
      const waitsFor = entry.imports.filter((name) => name in chunks);
      if (waitsFor.length > 0) this.error(`The entry must hold all of its code, but imports ${waitsFor.join(', ')}.`);
      if (chunk.isEntry) return publish(code, publicNamesOf(chunk, this), variables, global);
      return readPublished(code, (path) => posix.join(posix.dirname(chunk.fileName), path) === entry.fileName);
    },
  };
}

/** The entry's own exports, without the short names that the bundler adds for its chunks. */
function publicNamesOf(chunk, context) {
  const namesIn = (id) => {
    const { exports, importedIds } = context.getModuleInfo(id);
    return exports.includes('*') ? [...exports, ...importedIds.flatMap(namesIn)] : exports;
  };
  const declared = namesIn(chunk.facadeModuleId);
  return chunk.exports.filter((name) => declared.includes(name));
}

function publish(code, publicNames, variables, global) {
  const { body } = parse(code);
  const imports = body.filter(({ type }) => type === 'ImportDeclaration');
  const exports = body.filter(({ type }) => type === 'ExportNamedDeclaration');
  const fields = exports
    .flatMap(({ specifiers }) => specifiers)
    .map(({ exported, local }) => {
      if (variables.has(local.name)) throw new Error(`A chunk would not see "${local.name}" change: export a getter.`);
      return `${nameOf(exported)}: ${local.name}`;
    });
  const statements = splice(
    code,
    [...imports, ...exports].map((node) => [node, '']),
  );
  const library = `${PUBLISHED} ??= (() => {${statements}\nreturn { ${fields.join(', ')} };\n})()`;
  if (global) {
    return `((api) => (globalThis.${global} ??= { ${publicNames.map((name) => `${name}: api.${name}`)} }))(${library});`;
  }
  return [
    ...imports.map(({ start, end }) => code.slice(start, end)),
    `const { ${publicNames.map((name) => `${name}: api_${name}`).join(', ')} } = ${library};`,
    `export { ${publicNames.map((name) => `api_${name} as ${name}`).join(', ')} };`,
  ].join('\n');
}

function readPublished(code, isEntry) {
  const edits = [];
  walk(parse(code), (node) => {
    if (typeof node.source?.value !== 'string' || !isEntry(node.source.value)) return;
    if (node.type === 'ImportExpression') return edits.push([node, `Promise.resolve(${PUBLISHED})`]);
    const fields = node.specifiers.map(({ imported, local }) => `${nameOf(imported)}: ${local.name}`);
    edits.push([node, fields.length > 0 ? `const { ${fields.join(', ')} } = ${PUBLISHED};` : '']);
  });
  return splice(code, edits);
}
