import { html, propsDataLocationToPathAndValue } from '../../elements/index.ts';
import { $, $$, click, codes, errors, expect, mount, texts, type, until, write } from '../support/page.ts';

const withElements = (element, rjBuild) => mount(rjBuild, { plugins: { element } });

const Card = ({ props, evaluate, view, spread }) =>
  html`<section ${spread()}><h2>${evaluate(props.title)}</h2>${view(props.content)}</section>`;

describe('an element written as a function', () => {
  it('renders with no element around it, and keeps the DOM of its views when it runs again', async () => {
    const root = await withElements(
      { Card },
      `
      renderView: { type: Card, title: ~~.title, content: [{ type: TextField, dataLocation: ~~.title }] }
      data: { title: Kal }`,
    );
    const input = $('input');
    await type(input, 'e');
    await until(() => texts('h2'), ['Kale']);
    expect([$('section').parentNode === root, document.activeElement === input]).to.deep.equal([true, true]);
  });

  it('runs again only for data that it read', async () => {
    let runs = 0;
    const root = await withElements(
      { Shown: ({ props, evaluate, view }) => (runs++, html`<p>${evaluate(props.a)}${view(props.b)}</p>`) },
      '{ renderView: { type: Shown, a: ~~.a, b: ~~.b }, data: { a: 1, b: 1 } }',
    );
    await write(root, 'b', 2);
    await write(root, 'c', 2);
    expect([runs, texts('p')]).to.deep.equal([1, ['12']]);
    await write(root, 'a', 2);
    expect([runs, texts('p')]).to.deep.equal([2, ['22']]);
  });

  it('may return a DOM node, text, a list or nothing', async () => {
    await withElements(
      {
        Node: () => Object.assign(document.createElement('b'), { textContent: 'node' }),
        Text: () => '<i>',
        List: () => [0, false, html`<u>!</u>`],
        Nothing: () => null,
      },
      'renderView: { type: p, content: [{ type: Node }, { type: Text }, { type: List }, { type: Nothing }] }',
    );
    expect([texts('p'), $('i'), codes()]).to.deep.equal([['node<i>0!'], null, []]);
  });

  it('gets its place in the data, and the two contexts', async () => {
    let seen;
    await withElements(
      { Probe: (context) => void (seen = context) },
      `
      renderView: { type: Switch, content: ~~.rows, singleOption: { load: row } }
      templates: { row: { size: { type: Probe } } }
      data: { rows: [{ size: 4 }] }`,
    );
    const { path, datafield, currentData, templateContext, globalDataContext } = seen;
    expect([path, datafield, currentData]).to.deep.equal(['data.rows.0.size', 'size', 4]);
    expect({ ...templateContext }).to.deep.equal({ templateData: { size: 4 }, templatePath: 'data.rows.0' });
    expect([globalDataContext.templateData, globalDataContext.templatePath]).to.deep.equal([
      { rows: [{ size: 4 }] },
      'data',
    ]);
    expect(globalDataContext.plugins.element).to.include.keys('Probe', 'Switch');
  });

  it('can be a field, whose writes follow its row when that moves', async () => {
    const Field = (context) => {
      const { formData, formDataPath } = propsDataLocationToPathAndValue({ ...context, ...context.props });
      const store = ({ target }) => context.globalDataContext.updateData(target.value, formDataPath);
      return html`<input .value=${formData} @input=${store} />`;
    };
    const root = await withElements(
      { Field },
      `
      renderView: { type: Switch, content: ~~.rows, singleOption: { load: row } }
      templates: { row: { type: Field, dataLocation: ~.name } }
      data: { rows: [{ id: 1, name: a }, { id: 2, name: b }] }`,
    );
    const first = $('input');
    await write(root, 'rows', root.data.rows.toReversed());
    await type(first, 'x');
    expect(root.data.rows.map(({ name }) => name)).to.deep.equal(['b', 'ax']);
  });

  it('gets attributes that are evaluated, transformed and filtered', async () => {
    let seen;
    await withElements(
      { Link: ({ attributes, spread }) => ((seen = attributes), html`<a ${spread()}>go</a>`) },
      `
      renderView:
        type: Link
        attributes: { className: one, title: ~~.title, href: ~~.link }
        attributeTransforms: [{ what: setAttributeValue, name: class, value: two }]
      data: { title: Hello, link: "javascript:void 0" }`,
    );
    expect([{ ...seen }, seen.className]).to.deep.equal([{ class: 'one two', title: 'Hello' }, 'one two']);
    expect([$('a').className, $('a').hasAttribute('href')]).to.deep.equal(['one two', false]);
    await until(codes, ['unsafe']);
  });

  it('has its actions on its first element, also after that is replaced', async () => {
    const root = await withElements(
      { Two: ({ evaluate }) => (evaluate('~~.n') < 1 ? html`<b>first</b> <i>second</i>` : html`<u>other</u>`) },
      `
      renderView:
        type: Two
        actions:
          - { what: setData, on: click, path: ~~.n, value: { $expr: "~~.n + 1" } }
          - { what: setAttributeValue, name: class, value: marked }
      data: { n: 0 }`,
    );
    await click('i');
    expect([root.data.n, texts('.marked')]).to.deep.equal([0, ['first']]);
    await click('b');
    await until(() => texts('.marked'), ['other']);
    await click('u');
    expect(root.data.n).to.equal(2);
  });

  it('evaluates expressions on its first run', async () => {
    await withElements({ Card }, '{ renderView: { type: Card, title: { $expr: "~~.n * 2" } }, data: { n: 21 } }');
    expect(texts('h2')).to.deep.equal(['42']);
  });

  it('shows a view once for each location that it gives', async () => {
    const Each = ({ props, evaluate, view }) =>
      evaluate(props.of).map((_, at) => view(props.item, `${props.of}.${at}`));
    await withElements(
      { Each },
      '{ renderView: { type: Each, of: ~~.rows, item: { type: p, content: ~.n } }, data: { rows: [{ n: a }, { n: b }] } }',
    );
    expect(texts('p')).to.deep.equal(['a', 'b']);
  });

  it('shows views of its own, with templates and elements that load on use', async () => {
    const root = await withElements(
      {
        Own: ({ view, evaluate }) => [evaluate('~~.n'), view([{ load: 'note' }, { type: 'BsBadge', content: '~~.n' }])],
      },
      '{ renderView: { type: Own }, templates: { note: { type: p, content: Note } }, data: { n: 1 } }',
    );
    const badge = $('.badge');
    await write(root, 'n', 2);
    expect([texts('p, .badge'), $('.badge') === badge]).to.deep.equal([['Note', '2'], true]);
  });

  it('ends the views that it no longer shows', async () => {
    const log = [];
    const root = await mount(
      '{ renderView: { type: If, content: { type: p, actions: [{ what: watch }] } }, data: { on: 1 } }',
      {
        plugins: {
          element: { If: ({ props, evaluate, view }) => evaluate('~~.on') > 0 && view(props.content) },
          action: { watch: () => (log.push('start'), () => log.push('end')) },
        },
      },
    );
    await write(root, 'on', 0);
    expect([log, $('p')]).to.deep.equal([['start', 'end'], null]);
  });

  describe('given data', () => {
    const data = { secret: 'hunter2', text: '~~.secret', node: { type: 'img' }, list: ['~~.secret'] };
    const show = (Plugin) => withElements({ Plugin }, { renderView: { type: 'p', content: { type: 'Plugin' } }, data });

    for (const [name, Plugin] of Object.entries({
      'evaluates twice': ({ evaluate }) => evaluate(evaluate('~~.text')),
      'shows as a view': ({ evaluate, view }) => view(evaluate('~~.text')),
      'shows as a list of views': ({ evaluate, view }) => view(evaluate('~~.list')),
      'takes from a context': ({ evaluate, globalDataContext }) => evaluate(globalDataContext.templateData.text),
    })) {
      it(`keeps as text what it ${name}`, async () => {
        await show(Plugin);
        expect(texts('p')).to.deep.equal(['~~.secret']);
      });
    }

    it('makes no tag of an object', async () => {
      await show(({ evaluate, view }) => view(evaluate('~~.node')));
      await until(codes, ['bad-value']);
      expect($('img')).to.equal(null);
    });

    it('is refused a view that holds a lookalike of a reference', async () => {
      await show(({ evaluate, view }) => view({ type: 'b', content: evaluate('~~.text') }));
      await until(codes, ['unsafe']);
      expect(texts('p')).to.deep.equal(['']);
    });
  });

  describe('that is faulty', () => {
    it('costs only its own node, is named with its line, and recovers with the data', async () => {
      const rjBuild = 'renderView:\n  - { type: p, content: fine }\n  - { type: Name }\ndata: { user: { name: Ash } }';
      const Name = ({ evaluate }) => html`<b>${evaluate('~~.user').name}</b>`;
      const root = await mount(undefined, { rjBuild, plugins: { element: { Name } } });
      await write(root, 'user', null);
      expect(texts('p, b')).to.deep.equal(['fine']);
      expect(errors[0]).to.include({ code: 'plugin', line: 3 });
      expect(errors[0].message).to.include('"Name"');
      await write(root, 'user', { name: 'Elm' });
      expect(texts('p, b')).to.deep.equal(['fine', 'Elm']);
    });

    for (const [name, Odd, message] of [
      ['returns a React element', () => ({ $$typeof: Symbol(), props: {} }), 'must return an html template'],
      ['is asynchronous', async () => html`<b></b>`, 'must return an html template'],
      ['is no function', { render() {} }, 'must be a function'],
      ['is a class of another kind', class extends HTMLElement {}, 'must extend RjElement'],
    ]) {
      it(`is told so when it ${name}`, async () => {
        await withElements({ Odd }, 'renderView: [{ type: Odd }, { type: p }]');
        await until(codes, ['plugin']);
        expect(errors[0].message).to.include(message);
        expect($$('p, b')).to.have.length(1);
      });
    }
  });
});
