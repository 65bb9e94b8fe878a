import { expect } from '@open-wc/testing';

let loading;

/** axe-core is a classic script, which sets a global. */
function loadAxe() {
  return (loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement('script'), { src: '/node_modules/axe-core/axe.min.js' });
    script.addEventListener('load', () => resolve(window.axe));
    script.addEventListener('error', () => reject(new Error('axe-core could not be loaded.')));
    document.head.append(script);
  }));
}

/** In the dark scheme, WebKitGTK gives an unstyled button white text, and still calls its background silver. */
const isNativeButtonContrast = ({ html, any: [check] }) =>
  html.startsWith('<button') && check?.data?.fgColor === '#ffffff' && check.data.bgColor === '#c0c0c0';

/** Fails with the rules that axe-core finds broken in an element, and the markup that breaks them. */
export async function expectAccessible(element) {
  const { violations } = await (await loadAxe()).run(element, { resultTypes: ['violations'] });
  const found = violations.flatMap(({ id, help, nodes }) =>
    nodes.filter((node) => !isNativeButtonContrast(node)).map(({ html }) => `${id}: ${help}: ${html}`),
  );
  expect(found, found.join('\n')).to.deep.equal([]);
}
