// Leaves out of the libraries what they carry for other users, and what a bundler cannot tell is unused.
import { resolve } from 'node:path';
import { parse, splice, walk } from './syntax.mjs';

const STYLES = '\0lit-styles:';

/** Lit's own would bring its fallback for browsers that have no constructed style sheets. */
const stylesOf = (original) => `
  export * from ${JSON.stringify(original)};
  export const getCompatibleStyle = (style) => style;
  export const adoptStyles = (root, styles) => (root.adoptedStyleSheets = styles.map((it) => it.styleSheet ?? it));`;

const UNUSED_IN_SIGNALS = ['introspectSources', 'introspectSinks', 'hasSinks', 'hasSources'];

/** No signal leaves the engine, so the compiler has already made the checks that throw a `TypeError`. */
function trimSignals(code) {
  const edits = [];
  walk(parse(code, 'ts'), (node) => {
    const thrown = node.type === 'IfStatement' && (node.consequent.body?.[0] ?? node.consequent).argument;
    const name = (node.declaration?.id ?? node.key)?.name;
    if (thrown?.callee?.name === 'TypeError' || UNUSED_IN_SIGNALS.includes(name)) edits.push([node, '']);
  });
  return splice(code, edits);
}

/** The fields of a node in the graph of signals. No code outside that package can reach a node. */
const NODE_FIELDS =
  `consumerAllowSignalWrites consumerIsAlwaysLive consumerMarkedDirty consumerOnSignalRead lastCleanEpoch
  liveConsumerIndexOfThis liveConsumerNode nextProducerIndex producerIndexOfThis producerLastReadVersion
  producerMustRecompute producerNode producerRecomputeValue`.split(/\s+/);

const shortenFields = (code) =>
  code.replace(/\w+/g, (word) => (NODE_FIELDS.includes(word) ? `$${NODE_FIELDS.indexOf(word).toString(36)}` : word));

export function leanLibraries() {
  return {
    name: 'lean-libraries',
    resolveId: {
      filter: { id: /^signal-polyfill$|^\.\/css-tag\.js$/ },
      async handler(id, importer) {
        const original = (await this.resolve(id, importer)).id;
        // The published signals each go in a WeakSet, to imitate the private members that their source has.
        return id === 'signal-polyfill' ? resolve(original, '../../src/index.ts') : STYLES + original;
      },
    },
    load: { filter: { id: /^\0lit-styles:/ }, handler: (id) => stylesOf(id.slice(STYLES.length)) },
    transform: { filter: { id: /signal-polyfill.src./ }, handler: (code) => shortenFields(trimSignals(code)) },
    // `Signal.isState` and its kin do not leave their namespace. Nothing here uses them.
    onLog: (_level, { code, id }) => !(code === 'TOLERATED_TRANSFORM' && id?.includes('signal-polyfill')),
  };
}
