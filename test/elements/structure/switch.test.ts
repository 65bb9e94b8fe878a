import fc from 'fast-check';
import { $, $$, addRoot, codes, expect, mount, texts, type, until, write } from '../../support/page.ts';

const list = (content, rows, more = {}) => ({
  renderView: { type: 'ul', content: { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' }, ...more } },
  templates: { row: { type: 'li', content } },
  data: { rows },
});
const action = (name, reaction) => ({
  type: 'button',
  attributes: { class: name },
  actions: [{ on: 'click', target: 'currentTemplateData', ...reaction }],
});

describe('Switch', () => {
  it('puts its rows before an empty, hidden element', async () => {
    await mount(list('~', ['a', 0]));
    expect(
      [...$('ul').children].map((child) => [child.localName, child.textContent, child.checkVisibility()]),
    ).to.deep.equal([
      ['li', 'a', true],
      ['li', '0', true],
      ['rj-switch', '', false],
    ]);
  });

  it('follows a map, a list and nothing in turn', async () => {
    const root = await mount(list('~', { 'a.b': 1 }));
    const seen = [texts('li')];
    for (const [path, value] of [
      ['rows.c', 2],
      ['rows', [3]],
      ['rows.1', 4],
      ['rows', null],
    ]) {
      await write(root, path, value);
      seen.push(texts('li'));
    }
    expect(seen).to.deep.equal([['1'], ['1', '2'], ['3'], ['3', '4'], []]);
  });

  it('shows its own data without content, and before, after and a wrapper in order', async () => {
    await mount(`
renderView: { rows: { type: Switch, singleOption: { load: row }, cardinality: 2, before: "[", after: "]", contentWrapper: { tag: ol, attributes: { class: w } } } }
templates: { row: { type: li, content: "~" } }
data: { rows: [a, b, c] }`);
    expect([texts('reactive-json-root'), texts('ol.w > li')]).to.deep.equal([['[ab]'], ['a', 'b']]);
  });

  it('shows a list written in the view, and refuses writes to it', async () => {
    await mount({
      ...list(['~.n', action('drop', { what: 'removeData' })], [], { content: [{ n: '~~.a' }, { n: 2 }] }),
      data: { a: 1 },
    });
    $('.drop').click();
    await until(codes, ['bad-path']);
    expect(texts('li')).to.deep.equal(['1', '2']);
  });

  it("changes a row's view with its kind", async () => {
    const root = await mount(`
renderView: { type: Switch, content: ~~.rows, options: { head: { load: head }, text: { type: p, content: none } } }
templates: { head: { type: h2, content: "~" } }
data: { rows: [{ head: H }, { other: O }, 3] }`);
    await write(root, 'rows.1', { text: { content: 'T' } });
    expect(texts('h2, p')).to.deep.equal(['H', 'T']);
  });

  for (const [name, more, before, after, kept] of [
    ['id', {}, [{ id: 1 }, { id: 2 }], [{ id: 2 }, { id: 3 }], [1, -1]],
    [
      'its key',
      { key: 'at.code' },
      [{ at: { code: 'a' } }, { at: { code: 'b' } }],
      [{ at: { code: 'b' } }, { at: { code: 'a' } }],
      [1, 0],
    ],
    ['position, for items with no key', {}, [{ n: 1 }, { n: 2 }], [{ n: 3 }], [0]],
    ['order, for duplicates', {}, [{ id: 1 }, { id: 1 }], [{ id: 1, n: 1 }, { id: 1 }, { id: 1 }], [0, 1, -1]],
  ]) {
    it(`keeps rows across a fresh array by ${name}`, async () => {
      const root = await mount(list('x', before, more));
      const rows = $$('li');
      await write(root, 'rows', after);
      expect($$('li').map((row) => rows.indexOf(row))).to.deep.equal(kept);
    });
  }

  it('keeps the focus and the text of a row that moves', async () => {
    const root = await mount(list({ type: 'input' }, [{ id: 1 }, { id: 2 }, { id: 3 }]));
    const input = $('input');
    await type(input, 'a');
    await write(root, 'rows', [{ id: 2 }, { id: 3 }, { id: 1 }]);
    expect([$$('input').indexOf(document.activeElement), input.value]).to.deep.equal([2, 'a']);
  });

  it('clears a list that fills its parent in one DOM operation', async () => {
    const root = await mount(list('~', ['a', 'b', 'c']));
    const removals = [];
    new MutationObserver((records) =>
      removals.push(...records.map(({ removedNodes }) => [...removedNodes].filter((node) => node.localName === 'li'))),
    ).observe($('ul'), { childList: true });
    await write(root, 'rows', []);
    await until(() => removals.map((rows) => rows.length).filter(Boolean), [3]);
    await write(root, 'rows', ['d']);
    expect(texts('li')).to.deep.equal(['d']);
  });

  it('leaves the neighbours of a list alone when it is cleared', async () => {
    const root = await mount(
      list('~', ['a', 'b'], { before: { type: 'input' }, after: { type: 'li', content: 'end' } }),
    );
    await type('input', 'x');
    await write(root, 'rows', []);
    expect([texts('li'), document.activeElement]).to.deep.equal([['end'], $('input')]);
  });

  it('equals a fresh render of the same data after random changes', async () => {
    const row = [
      '~.id',
      { type: 'b', content: '~.n', actions: [{ what: 'hide', when: '~.n', is: 0 }] },
      {
        type: 'i',
        actions: [{ what: 'setAttributeValue', name: 'class', value: 'on', when: '~.id', is: '~~.chosen' }],
      },
      action('up', { what: 'moveData', increment: -2 }),
      action('drop', { what: 'removeData' }),
      action('add', { what: 'addData', path: '~.kids', value: { n: '~.n' } }),
      { type: 'Switch', content: '~.kids', singleOption: { load: 'row' } },
    ];
    const { renderView, templates } = list(row, []);
    const filtered = {
      type: 'DataFilter',
      filters: [{ subjectsWithProperty: 'id', whenFilterableData: 'id', isNot: '~~.chosen' }],
      content: renderView,
    };
    const rjBuild = { renderView: [renderView, filtered, '~~.rows.0.n', '~~.rows.length'], templates };
    const small = fc.nat(4);
    const item = fc.record({ id: small, n: small }, { requiredKeys: [] });
    const step = fc.oneof(
      fc.tuple(fc.constant('rows'), fc.array(item, { maxLength: 7 })),
      fc.tuple(fc.constantFrom('chosen', 'rows.0.n', 'rows.0.id'), small),
      fc.tuple(fc.constantFrom('.up', '.drop', '.add'), fc.nat(20)),
    );
    const markup = (root) => root.innerHTML.replaceAll('<!---->', '');
    const property = fc.asyncProperty(
      fc.array(fc.tuple(step, fc.boolean()), { minLength: 8, maxLength: 25 }),
      async (steps) => {
        const root = await mount(rjBuild, { dataOverride: { rows: [] } });
        for (const [[what, value], settles] of steps) {
          const buttons = what.startsWith('.') && root.querySelectorAll(what);
          if (buttons) buttons[value % buttons.length]?.click();
          else root.setData(what, value);
          if (settles) await root.updateComplete;
        }
        const fresh = addRoot({ rjBuild, dataOverride: root.data });
        await Promise.all([root.updateComplete, fresh.updateComplete]);
        expect(markup(root)).to.equal(markup(fresh));
        for (const each of [root, fresh]) each.remove();
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 100 });
    expect(codes()).to.deep.equal([]);
  });
});
