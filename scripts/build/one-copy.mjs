// Makes a page run one engine, however often and under whatever URLs it includes the library.
//
// The entry's code runs only if no copy has run before, and publishes `[api, ...whatItsChunksNeed]` under a global
// symbol. Every copy hands out the API that it finds there. Chunks read from there too: importing `../reactive-json.js`
// would download the entry again on a page that loaded it as `reactive-json.js?ver=3`.
import { posix } from 'node:path';
import { nameOf, parse, splice, walk } from './syntax.mjs';

const PUBLISHED = `globalThis[Symbol.for('reactive-json-elements')]`;

/** With `global`, the entry becomes a classic script that defines that variable. */
export function oneCopy({ global } = {}) {
  const variables = new Set();
  let entry;
  return {
    name: 'one-copy',
    transform: {
      filter: { code: 'export let ' },
      handler(code) {
        for (const [, name] of code.matchAll(/^export let (\w+)/gm)) variables.add(name);
      },
    },
    renderStart() {
      // Chunks need the entry's numbering, and are rendered at the same time as it is.
      entry = {};
      entry.shared = new Promise((resolve) => (entry.share = resolve));
    },
    async renderChunk(code, chunk, _options, { chunks }) {
      if (!chunk.isEntry) {
        const isEntry = (path) => chunks[posix.join(posix.dirname(chunk.fileName), path)]?.isEntry;
        return readPublished(code, isEntry, await entry.shared);
      }
      const module = takeApart(code, publicNamesOf(chunk, this));
      entry.share(module.shared.map(({ name }) => name));
      const waitsFor = chunk.imports.filter((name) => name in chunks);
      if (waitsFor.length > 0) this.error(`The entry must hold all of its code, but imports ${waitsFor.join(', ')}.`);
      const variable = module.shared.find(({ local }) => variables.has(local));
      if (variable) this.error(`A chunk would not see "${variable.local}" change: export a function that reads it.`);
      return publish(module, global);
    },
  };
}

/** The entry's own exports, without the short names that the bundler adds for its chunks. */
function publicNamesOf(chunk, context) {
  const namesIn = (id) => {
    const { exports, importedIds } = context.getModuleInfo(id);
    return exports.includes('*') ? [...exports, ...importedIds.flatMap(namesIn)] : exports;
  };
  return namesIn(chunk.facadeModuleId);
}

function takeApart(code, publicNames) {
  const { body } = parse(code);
  const imports = body.filter(({ type }) => type === 'ImportDeclaration');
  const exports = body.filter(({ type }) => type === 'ExportNamedDeclaration');
  const statements = splice(
    code,
    [...imports, ...exports].map((node) => [node, '']),
  );
  const bindings = exports
    .flatMap(({ specifiers }) => specifiers)
    .map(({ exported, local }) => ({ name: nameOf(exported), local: local.name }));
  return {
    imports: imports.map(({ start, end }) => code.slice(start, end)),
    statements,
    api: bindings.filter(({ name }) => publicNames.includes(name)),
    shared: bindings.filter(({ name }) => !publicNames.includes(name)),
  };
}

function publish({ imports, statements, api, shared }, global) {
  const published = [`{ ${api.map(({ name, local }) => `${name}: ${local}`)} }`, ...shared.map(({ local }) => local)];
  const firstApi = `(${PUBLISHED} ??= (() => {${statements}\nreturn [${published}];\n})())[0]`;
  if (global) return `globalThis.${global} = ${firstApi};`;
  return [
    ...imports,
    `const { ${api.map(({ name }) => `${name}: api_${name}`).join(', ')} } = ${firstApi};`,
    `export { ${api.map(({ name }) => `api_${name} as ${name}`).join(', ')} };`,
  ].join('\n');
}

function readPublished(code, isEntry, shared) {
  const read = (name, local) =>
    shared.includes(name) ? `${shared.indexOf(name) + 1}: ${local}` : `0: { ${name}: ${local} }`;
  const edits = [];
  walk(parse(code), (node) => {
    if (typeof node.source?.value !== 'string' || !isEntry(node.source.value)) return;
    if (node.type !== 'ImportDeclaration') throw new Error('A chunk must import what the entry holds statically.');
    const fields = node.specifiers.map(({ imported, local }) => read(nameOf(imported), local.name));
    edits.push([node, fields.length > 0 ? `const { ${fields.join(', ')} } = ${PUBLISHED};` : '']);
  });
  return splice(code, edits);
}
