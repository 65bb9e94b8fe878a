import { $$, codes, expect, mount, texts, write } from '../../support/page.ts';

const range = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));
const each = (content, load) => ({ type: 'Switch', content, singleOption: { load } });
const fan = (levels, last) =>
  Object.fromEntries(
    range(levels + 1, (at) => [`t${at}`, at < levels ? range(10, () => ({ load: `t${at + 1}` })) : last]),
  );
const show = (view, templates, data) =>
  mount({
    renderView: [view, { load: 'after' }],
    templates: { ...templates, cell: { type: 'i' }, after: { type: 'b', content: 'after' } },
    data,
  });
const outcome = () => [[...new Set(codes())], texts('b'), $$('i').length < 20_000];
const REFUSED = [['limit'], ['after'], true];

describe('the limit on work', function () {
  // What cannot be foreseen is built up to the limit.
  this.timeout(120_000);
  const rows = range(1000);
  const inner = each('~~.rows', 'cell');
  const chain = range(40).reduce((next) => ({ next }), {});
  const step = { load: 'twice', customDataLocation: '~.next' };
  const TOO_MUCH = {
    'one long list': [inner, {}, { rows: range(500_001) }],
    'lists inside lists': [each('~~.rows', 'a'), { a: each('~~.rows', 'b'), b: inner }, { rows }],
    'lists inside widgets': [each('~~.rows', 'a'), { a: { type: 'BsAlert', content: inner } }, { rows }],
    'rows of many templates': [each('~~.rows', 't0'), fan(3, { type: 'i' }), { rows }],
    'templates that multiply and may recurse': [{ load: 't0' }, fan(8, each('~~.none', 't0')), {}],
    'a template that doubles along its data': [
      { load: 'twice', customDataLocation: '~~.chain' },
      { twice: { type: 'i', actions: [{ what: 'hide', when: '~.next', isEmpty: true }], content: [step, step] } },
      { chain },
    ],
    'lists inside subroots': [
      each('~~.rows', 'a'),
      {
        a: {
          type: 'ReactiveJsonSubroot',
          rjOptions: { maybeRawAppRjBuild: { renderView: inner, templates: { cell: { type: 'i' } }, data: { rows } } },
        },
      },
      { rows },
    ],
  };
  for (const [name, parts] of Object.entries(TOO_MUCH)) {
    it(`refuses ${name}, and shows the rest`, async () => {
      await show(...parts);
      expect(outcome()).to.deep.equal(REFUSED);
    });
  }

  it('refuses growth by a later write, and recovers with the next', async () => {
    const root = await show(each('~~.rows', 'a'), { a: each('~~.inner', 'cell') }, { rows, inner: [] });
    await write(root, 'inner', rows);
    expect(outcome()).to.deep.equal(REFUSED);
    await write(root, 'inner', [1, 2]);
    expect($$('i').length).to.equal(2000);
  });

  it('takes a list whose first row alone is heavy', async () => {
    const groups = range(1000, (at) => ({ items: range(at === 0 ? 60_000 : 1) }));
    await show(each('~~.groups', 'a'), { a: each('~.items', 'cell') }, { groups });
    expect([codes(), $$('i').length]).to.deep.equal([[], 60_999]);
  });
});
