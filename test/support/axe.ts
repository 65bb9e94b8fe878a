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

/** Fails with the rules that axe-core finds broken in an element, and the markup that breaks them. */
export async function expectAccessible(element) {
  const { violations } = await (await loadAxe()).run(element, { resultTypes: ['violations'] });
  const found = violations.map(({ id, help, nodes }) => `${id}: ${help}: ${nodes.map(({ html }) => html).join(' ')}`);
  expect(found, found.join('\n')).to.deep.equal([]);
}
