import { $, $$, addRoot, codes, errors, expect, texts } from '../support/page.ts';

async function show(rjBuild) {
  const root = addRoot({ rjBuild });
  await root.updateComplete;
  return root;
}

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const nested = (depth) => `${'['.repeat(depth)}"deep"${']'.repeat(depth)}`;

describe('limits', () => {
  const cyclic = { renderView: [] };
  cyclic.renderView.push(cyclic);
  const PAST = {
    'text past 20 MB': [`data: ${'x'.repeat(21 * 2 ** 20)}`, /20 MB/],
    'JSON nested past 200 levels': [`{ "data": ${nested(200)} }`, /200 levels/],
    'JSON nested past any stack': [`{ "data": ${nested(100_000)} }`, /200 levels/],
    'YAML nested past any stack': [`data: ${nested(100_000)}`, /200 levels/],
    'block YAML nested past any stack': [`data:\n${'- '.repeat(100_000)}x`, /200 levels/],
    'aliases that double': [
      `k0: &k0 [x]\n${range(60, (at) => `k${at + 1}: &k${at + 1} [*k${at}, *k${at}]`).join('\n')}`,
      /Aliases/,
    ],
    'an alias inside its anchor': ['data: &self [*self]', /Aliases/],
    'an object that holds itself': [cyclic, /200 levels/],
  };
  for (const [name, [rjBuild, cause]] of Object.entries(PAST)) {
    it(`refuses ${name}, and shows the next document`, async () => {
      const root = await show(rjBuild);
      expect(codes()).to.deep.equal(['limit']);
      expect($('[role=alert]').textContent).to.match(cause);
      root.rjBuild = 'renderView: [{ type: b, content: next }]';
      await root.updateComplete;
      expect([texts('b'), $('[role=alert]')]).to.deep.equal([['next'], null]);
    });
  }

  it('takes 200 levels, in JSON and in YAML', async () => {
    const roots = [await show(`{ "renderView": ${nested(199)} }`), await show(`renderView: ${nested(199)}`)];
    expect([roots.map(({ textContent }) => textContent), errors]).to.deep.equal([['deep', 'deep'], []]);
  });

  it('takes thousands of aliases and merges', async () => {
    await show(`base: &base { type: i }\nrenderView:\n${range(5000, () => '  - { <<: *base }').join('\n')}`);
    expect([$$('i').length, errors]).to.deep.equal([5000, []]);
  });

  it('stops templates that load each other without end, at the cost of that node', async () => {
    await show(`renderView: [{ load: a }, { type: b, content: after }]
templates: { a: [{ load: b }, { load: b }], b: [{ load: a }, { load: a }] }`);
    expect([[...new Set(codes())], texts('b')]).to.deep.equal([['limit'], ['after']]);
  });

  it('stops templates that multiply before it builds them', async () => {
    const templates = Object.fromEntries(range(12, (at) => [`t${at}`, range(10, () => ({ load: `t${at + 1}` }))]));
    await show({
      renderView: [{ load: 't0' }, { type: 'b', content: 'after' }],
      templates: { ...templates, t12: 'x' },
    });
    expect([codes(), texts('b')]).to.deep.equal([['limit'], ['after']]);
  });

  it('lets a template recurse as far as its data goes', async () => {
    const tree = range(30, (at) => at).reduce((child) => ({ children: [child] }), { children: [] });
    await show({
      renderView: [{ load: 'node', customDataLocation: '~~.tree' }],
      templates: {
        node: { type: 'ul', content: { type: 'Switch', content: '~.children', singleOption: { load: 'node' } } },
      },
      data: { tree },
    });
    expect([$$('ul').length, errors]).to.deep.equal([31, []]);
  });
});
