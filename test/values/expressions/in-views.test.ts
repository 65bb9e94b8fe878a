import {
  $,
  $$,
  click,
  codes,
  errors,
  expect,
  mount,
  mountHtml,
  texts,
  type,
  until,
  write,
} from '../../support/page.ts';

const field = `
    type: input
    attributes: { value: ~.note }
    actions: [{ what: setData, on: change, path: ~.note, value: <reactive-json:event-new-value> }]`;

describe('expressions in a view', () => {
  it('stand wherever a reference may', async () => {
    const root = await mount(`
      renderView:
        - type: a
          content: { $expr: ~~.n + 1 }
          attributes:
            title: { $expr: "'n' + ~~.n" }
            style: { width: { $expr: ~~.n * 10 } }
            href: [/things/, { $expr: "concat('a b', ~~.n)" }, { param: page, value: { $expr: ~~.n - 1 } }]
        - { type: b, attributes: { $expr: "{ id: 'b' + ~~.n }" } }
        - { type: x-thing, properties: { sizes: { $expr: "[~~.n]" } } }
        - { type: i, actions: [{ what: hide, when: { $expr: ~~.n > 2 } }] }
        - { type: u, actions: [{ what: hide, when: ~~.n, is: { $expr: 1 + 1 } }] }
      data: { n: 2 }`);
    const seen = () => [
      $('a').text,
      $('a').title,
      $('a').style.width,
      $('a').getAttribute('href'),
      $('b').id,
      $('x-thing').sizes,
      !!$('i'),
      !!$('u'),
    ];
    expect(seen()).to.deep.equal(['3', 'n2', '20px', '/things/a%20b2?page=1', 'b2', [2], true, false]);
    await write(root, 'n', 3);
    expect(seen()).to.deep.equal(['4', 'n3', '30px', '/things/a%20b3?page=2', 'b3', [3], false, true]);
    expect(errors).to.deep.equal([]);
  });

  it('give a subroot its data', async () => {
    const root = await mount(`
      renderView:
        - type: ReactiveJsonSubroot
          rjOptions:
            maybeRawAppRjBuild: { renderView: [{ type: q, content: { $expr: ~~.m * 2 } }] }
            dataOverride: { $expr: "{ m: ~~.n + 1 }" }
      data: { n: 2, m: 50 }`);
    await until(() => texts('q'), ['6']);
    await write(root, 'n', 3);
    await until(() => texts('q'), ['8']);
  });

  it('take all four forms of reference', async () => {
    await mount(`
      renderView: [{ load: all, customDataLocation: ~~.box.box.item }]
      templates: { all: { type: p, content: { $expr: "join([~.n, ~~.n, ~>box.n, ~~>box['n'], ~>nowhere.n ?? 'none', ~.n>1])" } } }
      data: { n: 0, box: { n: 1, box: { n: 2, item: { n: 3 } } } }`);
    expect(texts('p')).to.deep.equal(['3,0,2,1,none,true']);
  });

  it('are there for the first event', async () => {
    const root = await mount(`
      renderView: [{ type: button, content: go, actions: [{ what: setData, on: click, path: ~~.n, value: { $expr: ~~.n + 1 } }] }]`);
    $('button').click();
    $('button').click();
    expect(root.data).to.deep.equal({ n: 2 });
  });

  it('stop a reaction when they fail, and leave its target alone', async () => {
    const root = await mount(`
      renderView:
        - type: button
          content: go
          actions:
            - { what: setData, on: click, path: ~~.n, value: { $expr: ~~.n + } }
            - { what: setData, on: click, path: ~~.n, value: { $expr: ~~.list * 2 } }
            - { what: setData, on: click, path: ~~.n, value: 0, when: { $expr: -~~.list } }
            - { what: setData, on: click, path: ~~.after, value: true }
      data: { n: 5, list: [] }`);
    await click('button');
    await root.updateComplete;
    expect(root.data).to.deep.equal({ n: 5, list: [], after: true });
    expect(codes()).to.deep.equal(['expression', 'expression', 'expression']);
  });

  it('report a mistake in a view that is not shown, and recover from one in the data', async () => {
    const root = await mount(`
      renderView:
        - { type: i, content: { $expr: summ(1) }, actions: [{ what: hide }] }
        - { type: p, content: { $expr: ~~.n * 2 } }
      data: { n: [] }`);
    expect(errors.map(({ path }) => path)).to.deep.equal(['renderView.0.content.$expr', 'renderView.1.content.$expr']);
    await write(root, 'n', 4);
    expect(texts('p')).to.deep.equal(['8']);
  });

  it('come back in every row after running away', async () => {
    const root = await mount({
      renderView: [
        {
          type: 'Switch',
          content: '~~.rows',
          singleOption: { type: 'p', content: { $expr: 'sum(~~.big, a => sum(~~.big))' } },
        },
      ],
      data: { rows: [1, 2, 3], big: Array(5000).fill(1) },
    });
    expect([texts('p'), codes()]).to.deep.equal([['', '', ''], ['expression']]);
    await write(root, 'big', [1, 1]);
    expect(texts('p')).to.deep.equal(['4', '4', '4']);
  });

  it('touch only the changed row of a thousand, and the total', async () => {
    let evaluations = 0;
    const cart = Array.from({ length: 1000 }, (_, id) => ({ id, price: 2, qty: 1 }));
    const root = await mount(
      {
        renderView: [
          { type: 'Switch', content: { $expr: 'filter(~~.cart, i => i.qty > 0)' }, singleOption: { load: 'row' } },
          { type: 'b', content: { $expr: 'sum(~~.cart, i => i.price * i.qty)' } },
          {
            type: 'i',
            content: { $expr: 'count(~~.cart)' },
            attributes: { style: { $expr: '{ order: count(~~.cart) }' } },
          },
        ],
        templates: { row: { type: 'p', content: { $expr: 'seen(~.price * ~.qty)' } } },
        data: { cart },
      },
      { plugins: { function: { seen: (n) => (evaluations++, n) } } },
    );
    const touched = [];
    const observer = new MutationObserver((records) => touched.push(...records.map(({ target }) => target.parentNode)));
    observer.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
    evaluations = 0;
    await write(root, 'cart.500.qty', '3');
    observer.disconnect();
    expect(touched).to.have.members([$$('p')[500], $('b')]);
    expect([$$('p')[500].textContent, $('b').textContent, evaluations]).to.deep.equal(['6', '2004', 1]);
  });

  it('do not set a property again to an equal list', async () => {
    const root = await mount(`
      renderView: [{ type: x-thing, properties: { ids: { $expr: "map(~~.rows, r => r.id)" } } }]
      data: { rows: [{ id: 1 }] }`);
    const { ids } = $('x-thing');
    await write(root, 'rows.0.note', 'new');
    expect($('x-thing').ids).to.equal(ids);
  });
});

describe('a Switch over an expression', () => {
  const rows = () => [{ n: 2, hidden: true }, { n: 3 }, { n: 1 }, { n: 0 }];
  const over = ($expr) => `{ type: Switch, content: { $expr: "${$expr}" }, singleOption: { load: row } }`;
  const show = (view, data) =>
    mount(`renderView: [${view}]\ntemplates:\n  row:${field}\ndata: ${JSON.stringify(data)}`);

  for (const [$expr, index] of [
    ['~~.rows', 0],
    ['sortBy(filter(~~.rows, r => r.n > 0), r => r.n)', 2],
    ['filter(sortBy(~~.rows, r => -r.n), (r, i) => i > 0)', 0],
    ['~~.flat ? ~~.rows : sortBy(~~.rows, r => r.n)', 3],
    ['~~.found ?? filter(~~.rows, r => r.n == 3)', 1],
  ]) {
    it(`writes to the real items of ${$expr}`, async () => {
      const root = await show(over($expr), { rows: rows() });
      await type('input', 'x');
      expect(root.data.rows).to.deep.equal(rows().with(index, { ...rows()[index], note: 'x' }));
    });
  }

  it('writes to the items of a map, and of a list inside an item that was found', async () => {
    const root = await show([over('sortBy(~~.map, r => r.n)'), over('find(~~.groups, g => g.id == 2).rows')], {
      map: { a: { n: 2 }, 'b.c': { n: 1 } },
      groups: [
        { id: 1, rows: [{}] },
        { id: 2, rows: [{}] },
      ],
    });
    await type($$('input')[0], 'x');
    await type($$('input')[2], 'y');
    expect([root.data.map['b.c'].note, root.data.groups[1].rows]).to.deep.equal(['x', [{ note: 'y' }]]);
  });

  it('removes the right one of equal scalars', async () => {
    const root = await mount(`
      renderView: [${over('sortBy(~~.tags)')}]
      templates: { row: { type: button, content: "~", actions: [{ what: removeData, on: click, target: currentTemplateData }] } }
      data: { tags: [b, a, c, a] }`);
    await click($$('button')[1]);
    expect([root.data.tags, texts('button')]).to.deep.equal([
      ['b', 'a', 'c'],
      ['a', 'b', 'c'],
    ]);
  });

  it('sees a DataFilter', async () => {
    const filters = '[{ subjectsWithProperty: hidden, whenFilterableData: hidden, is: false }]';
    const content = `[${over('sortBy(~~.rows, r => -r.n)')}, { type: b, content: { $expr: "sum(~~.rows, r => r.n) + '/' + ~~.rows.length" } }]`;
    const root = await show(`{ type: DataFilter, filters: ${filters}, content: ${content} }`, { rows: rows() });
    await type($$('input')[1], 'x');
    expect([texts('b'), $$('input').length, root.data.rows[2].note]).to.deep.equal([['4/3'], 3, 'x']);
  });

  it('keeps the focus in a row that its own edit moves', async () => {
    const root = await show(over('sortBy(~~.rows, r => r.note)'), { rows: [{ note: 'b' }, { note: 'bb' }] });
    const [input] = $$('input');
    await type(input, 'cd');
    expect([$$('input')[1], document.activeElement]).to.deep.equal([input, input]);
    expect(root.data.rows).to.deep.equal([{ note: 'bcd' }, { note: 'bb' }]);
  });

  it('keeps rows by their key across a fresh list', async () => {
    const view = '{ type: Switch, key: sku, content: { $expr: filter(~~.rows) }, singleOption: { load: row } }';
    const root = await show(view, { rows: [{ sku: 'a' }, { sku: 'b' }] });
    const [a, b] = $$('input');
    await write(root, 'rows', [
      { sku: 'b', note: '1' },
      { sku: 'a', note: '2' },
    ]);
    expect($$('input')).to.have.ordered.members([b, a]);
  });

  it('shows made-up items, and refuses to write to them', async () => {
    const root = await show(over('map(~~.rows, r => ({ note: r.n }))'), { rows: rows() });
    await write(root, 'rows.1.n', 9);
    expect($$('input').map(({ value }) => value)).to.deep.equal(['2', '9', '1', '0']);
    await type('input', 'x');
    await until(codes, ['bad-path']);
  });
});

describe('the language of a format', () => {
  const price = { type: 'p', content: { $expr: 'formatNumber(1234.5)' } };

  it('is the nearest lang in the document, through templates and lists', async () => {
    await mountHtml('<div lang="en"><reactive-json-root></reactive-json-root></div>');
    const root = Object.assign($('reactive-json-root'), {
      rjBuild: {
        renderView: [
          price,
          { ...price, attributes: { lang: 'de' } },
          {
            type: 'div',
            attributes: { lang: '~~.lang' },
            content: { type: 'Switch', content: [1], singleOption: { load: 'price' } },
          },
        ],
        templates: { price },
      },
    });
    await until(() => texts('p'), ['1,234.5', '1.234,5', '1,234.5']);
    await write(root, 'lang', 'de');
    expect(texts('p')).to.deep.equal(['1,234.5', '1.234,5', '1.234,5']);
  });

  it('follows the page, across a shadow root and a move', async () => {
    await mountHtml('<div lang="de"><span></span></div><section lang="en"></section>');
    const root = Object.assign(document.createElement('reactive-json-root'), { rjBuild: { renderView: [price] } });
    $('span').attachShadow({ mode: 'open' }).append(root);
    await until(() => root.textContent, '1.234,5');
    $('div').lang = 'de-CH';
    await until(() => root.textContent, (1234.5).toLocaleString('de-CH'));
    $('section').append(root);
    await until(() => root.textContent, '1,234.5');
  });
});

describe('plugin functions', () => {
  const paragraphs = (...all) => ({
    renderView: all.map(($expr) => ({ type: 'p', content: { $expr } })),
    data: { list: [1, 2] },
  });

  it('take values and arrows, replace built-ins, and cannot change the data', async () => {
    const root = await mount(paragraphs('join(reverse(~~.list))', 'twice(n => n * 3, 2)', "upper('a')"), {
      plugins: { function: { reverse: (list) => list.reverse(), twice: (f, n) => f(f(n)), upper: () => 'mine' } },
    });
    expect([texts('p'), root.data.list]).to.deep.equal([
      ['2,1', '18', 'mine'],
      [1, 2],
    ]);
  });

  it('cost one node when they throw', async () => {
    await mount(paragraphs('fail()', '1'), { plugins: { function: { fail: () => JSON.parse('') } } });
    expect([texts('p'), codes()]).to.deep.equal([['', '1'], ['plugin']]);
  });

  it('may come after the view', async () => {
    const root = await mount(paragraphs('late()'));
    root.plugins = { function: { late: () => 'here' } };
    await until(() => texts('p'), ['here']);
  });
});
