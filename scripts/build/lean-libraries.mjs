// Leaves out what the libraries carry for browsers that this one does not support.
import { resolve } from 'node:path';

const STYLES = '\0lit-styles:';

/** Lit's own would bring its fallback for browsers that have no constructed style sheets. */
const stylesOf = (original) => `
  export * from ${JSON.stringify(original)};
  export const getCompatibleStyle = (style) => style;
  export const adoptStyles = (root, styles) => (root.adoptedStyleSheets = styles.map((it) => it.styleSheet ?? it));`;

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
    // `Signal.isState` and its kin do not leave their namespace. Nothing here uses them.
    onLog: (_level, { code, id }) => !(code === 'TOLERATED_TRANSFORM' && id?.includes('signal-polyfill')),
  };
}
