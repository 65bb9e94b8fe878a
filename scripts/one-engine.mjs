// A chunk must use the engine that the page runs. Importing `../reactive-json.js` would not do that on a page that
// loaded it as `reactive-json.js?ver=3`: the browser would download it again, and start a second one.
//
// So the entry puts what it shares with its chunks under a global symbol, and exports the public API alone.
const SHARED = `globalThis[Symbol.for('reactive-json-elements/engine')]`;

const namesIn = (list) =>
  list.split(',').map((item) => {
    const [from, to = from] = item.trim().split(' as ');
    return { from, to };
  });

export function oneEngine() {
  return {
    name: 'one-engine',
    renderChunk(code, { isEntry, facadeModuleId }) {
      if (!isEntry) {
        return code.replace(/^import (?:\{(.+)\} from )?"\.\.\/reactive-json\.js";$/m, (_, list) =>
          list ? `const { ${namesIn(list).map(({ from, to }) => `${from}: ${to}`)} } = ${SHARED};` : '',
        );
      }
      const { exports } = this.getModuleInfo(facadeModuleId);
      return code.replace(/^export \{(.+)\};$/m, (_, list) => {
        const [api, shared] = [true, false].map((wanted) =>
          namesIn(list).filter(({ to }) => exports.includes(to) === wanted),
        );
        return `${SHARED} ??= { ${shared.map(({ from, to }) => `${to}: ${from}`)} };
          export { ${api.map(({ from, to }) => `${from} as ${to}`)} };`;
      });
    },
  };
}
