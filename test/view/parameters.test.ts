import { $, $$, click, codes, expect, mount, texts, type, until, write } from '../support/page.ts';

describe('parameters', () => {
  const CARD = `
    templates:
      card: [{ type: h2, content: ~.title }, { type: TextField, dataLocation: ~.value }]`;

  it('are read in the scope of the caller, follow it, and write through a reference', async () => {
    const root = await mount(`${CARD}
      bed: { load: card, with: { title: { $expr: "upper(~.name) + $index" }, value: ~.size.width } }
    renderView: { type: Switch, content: ~~.beds, singleOption: { load: bed } }
    data: { beds: [{ id: 1, name: a }, { id: 2, name: b }] }`);
    await type($$('input')[1], '7');
    await write(root, 'beds', root.data.beds.toReversed());
    await type($$('input')[0], '5');
    expect([texts('h2'), root.data.beds[0], codes()]).to.deep.equal([
      ['B0', 'A1'],
      { id: 2, name: 'b', size: { width: '75' } },
      [],
    ]);
  });

  it('refuse a write to anything but a reference', async () => {
    const root = await mount(`${CARD}
    renderView: { load: card, with: { value: fixed } }`);
    await type('input', 'x');
    await until(codes, ['bad-path']);
    expect([$('input').value, root.data]).to.deep.equal(['fixed', {}]);
  });

  it('pass on through templates, nest, and keep the real places of a filtered list', async () => {
    const root = await mount(`
    templates:
      outer: [{ load: inner, with: { rows: ~.rows, who: { name: ~.name } } }]
      inner:
        - { type: Switch, content: ~.rows, singleOption: { load: row } }
        - { type: TextField, dataLocation: ~.who.name, inputAttributes: { id: who } }
        - { type: p, content: { $expr: "count(~.rows) + ':' + keys(~)[1]" } }
      row: { type: button, content: ~.n, actions: { what: setData, on: click, path: ~.n, value: 0 } }
    renderView: { load: outer, with: { rows: { $expr: "filter(~~.all, row => row.n > 1)" }, name: ~~.name } }
    data: { all: [{ n: 1 }, { n: 2 }, { n: 3 }] }`);
    await click('button');
    await type('#who', 'Al');
    expect([texts('button, p'), root.data, codes()]).to.deep.equal([
      ['3', '1:who'],
      { all: [{ n: 1 }, { n: 0 }, { n: 3 }], name: 'Al' },
      [],
    ]);
  });

  it('leave a key of the template, and what is no map, their old meaning', async () => {
    await mount(`
    templates: { own: { with: old }, icon: { type: p, content: ~.word } }
    renderView: [{ load: own, with: { type: b, content: new } }, { load: icon, fill: red, keepTemplateContext: true }]
    data: { word: kept }`);
    expect(texts('b, p')).to.deep.equal(['new', 'kept']);
  });
});

describe('an Outlet', () => {
  it("shows its fill with the caller's data and outlets, or else its own content", async () => {
    await mount(`
    templates:
      box: { type: p, content: [~.word, " ", { type: Outlet, name: end, content: none }] }
      panel: [{ load: box, with: { word: inner }, fill: { end: [~.word, "+", { type: Outlet, name: end }] } }, { load: box, with: { word: bare } }]
    renderView: { load: panel, with: { word: middle }, fill: { end: ~.word } }
    data: { word: top }`);
    expect([texts('p'), codes()]).to.deep.equal([['inner middle+top', 'bare none'], []]);
  });
});
