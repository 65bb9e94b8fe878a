import { $, $$, codes, errors, expect, mount, texts, until, write } from '../support/page.ts';

describe('views', () => {
  it('show text and numbers, and nothing for booleans and missing data', async () => {
    await mount(
      '{ renderView: { type: p, content: [a, 0, true, null, ~~.zero, ~~.yes, ~~.no.such] }, data: { zero: 0, yes: true } }',
    );
    expect([texts('p'), errors]).to.deep.equal([['a00'], []]);
  });

  it('update a text in place', async () => {
    const root = await mount('{ renderView: { type: p, content: ~~.a }, data: { a: one } }');
    const node = $('p').firstChild;
    await write(root, 'a', 'two');
    expect([$('p').firstChild === node, node.data]).to.deep.equal([true, 'two']);
  });

  it('make the tag in any letter case, with Html, extra and no content in a void tag', async () => {
    await mount(
      'renderView: [{ type: Code }, { type: Html, tag: mark }, { type: hr, content: lost, extra: { type: b } }]',
    );
    expect($$('reactive-json-root *').map((element) => element.outerHTML)).to.deep.equal([
      '<code></code>',
      '<mark></mark>',
      '<hr>',
      '<b></b>',
    ]);
  });

  it('put SVG and MathML in their namespaces, through templates and lists', async () => {
    await mount(`
renderView:
  - type: svg
    content:
      - { type: Switch, content: ~~.dots, singleOption: { load: dot } }
      - { type: foreignObject, content: { load: dot } }
      - { type: lineargradient }
  - { type: math, content: { type: mi, content: x } }
templates: { dot: { type: a } }
data: { dots: [1] }`);
    expect($$('a, linearGradient, mi').map((element) => element.constructor.name)).to.deep.equal([
      'SVGAElement',
      'HTMLAnchorElement',
      'SVGLinearGradientElement',
      'MathMLElement',
    ]);
  });

  it('cost only the bad node', async () => {
    await mount(
      '{ renderView: [{ type: Nope }, { load: nope }, ~~.object, { type: p, content: fine }], data: { object: {} } }',
    );
    expect(texts('p')).to.deep.equal(['fine']);
    await until(() => codes().sort(), ['bad-value', 'unknown-template', 'unknown-type']);
  });

  it("apply a document's style tag while it is in the view, following the data", async () => {
    const root = await mount(`
renderView:
  - { type: style, content: ["p { order: ", ~~.order, " }"], actions: [{ what: hide, when: ~~.off, is: true }] }
  - { type: p }
data: { order: 3 }`);
    const orders = [getComputedStyle($('p')).order];
    for (const [path, value] of [
      ['order', 4],
      ['off', true],
    ]) {
      await write(root, path, value);
      orders.push(getComputedStyle($('p')).order);
    }
    expect(orders).to.deep.equal(['3', '4', '0']);
  });

  it('give a custom element copies as properties', async () => {
    const root = await mount(
      '{ renderView: { type: plant-list, properties: { plants: ~~.plants } }, data: { plants: [fern] } }',
    );
    $('plant-list').plants.push('weed');
    expect(root.data.plants).to.deep.equal(['fern']);
    await write(root, 'plants.0', 'moss');
    expect($('plant-list').plants).to.deep.equal(['moss']);
  });

  it('reach the setters of a custom element that is defined late', async () => {
    await mount('{ renderView: { type: late-list, properties: { plants: ~~.plants } }, data: { plants: [fern] } }');
    const given = [];
    customElements.define(
      'late-list',
      class extends HTMLElement {
        set plants(plants) {
          given.push(plants);
        }
      },
    );
    await until(() => given, [['fern']]);
  });
});

describe('templates', () => {
  it('open a context at their own data, at customDataLocation, or not at all', async () => {
    await mount(`
renderView:
  first: { load: name }
  second: { load: name, customDataLocation: ~~.other }
  third: { load: name, keepTemplateContext: true, attributes: { id: third } }
templates: { name: { type: p, content: ~.name } }
data: { name: top, first: { name: own }, other: { name: chosen } }`);
    expect([texts('p'), texts('#third')]).to.deep.equal([['own', 'chosen', 'top'], ['top']]);
  });

  it('reach the nearest and the outermost key of a name, whole keys only', async () => {
    await mount(`
renderView: { load: leaf, customDataLocation: ~~.box.boxes.box.leaf }
listForms: { leaf: { type: p, content: [~>box.n, /, ~~>box.n, /, ~>bo.n] } }
data: { box: { n: 1, boxes: { box: { n: 2, leaf: {} } } } }`);
    expect(texts('p')).to.deep.equal(['2/1/']);
  });

  it('refuse a write through a key that is not in the path', async () => {
    const root = await mount(
      'renderView: { type: button, actions: [{ what: setData, on: click, path: ~>box.n, value: 1 }] }',
    );
    $('button').click();
    await until(codes, ['bad-path']);
    expect(root.data).to.deep.equal({});
  });

  it('report keys that cannot be laid over a list', async () => {
    await mount('{ renderView: [{ load: two, actions: [] }], templates: { two: [a, { type: p, content: b }] } }');
    await until(() => [texts('p'), codes()], [['b'], ['bad-value']]);
  });

  it('stop when they load each other without end', async () => {
    await mount(
      '{ renderView: [{ load: a }, { type: p, content: fine }], templates: { a: [{ load: b }, { load: b }], b: [{ load: a }, { load: a }] } }',
    );
    await until(() => [...new Set(codes())], ['limit']);
    expect(texts('p')).to.deep.equal(['fine']);
  });
});

describe('the data overlay', () => {
  const DOCUMENT =
    'renderView: { title: { type: h1, content: [Hello, ~~.mark], attributes: { class: a, lang: ~~.lang } } }';

  it('replaces literal text and attributes whenever the data comes, and gives them back', async () => {
    const root = await mount(DOCUMENT);
    const heading = $('h1');
    await write(root, 'title', { content: ['Hi'], attributes: { '+class': 'b', id: 'top' } });
    expect([heading.textContent, heading.className, heading.id]).to.deep.equal(['Hi', 'a b', 'top']);
    await write(root, 'title', undefined);
    expect([heading.textContent, heading.className, heading.id]).to.deep.equal(['Hello', 'a', '']);
  });

  it('never replaces a reference, indexes into text or shows an object', async () => {
    const root = await mount(DOCUMENT, {
      dataOverride: { mark: '!', lang: 'en', title: { content: [{}, '?'], attributes: { lang: 'fr' } } },
    });
    expect([$('h1').textContent, $('h1').lang]).to.deep.equal(['Hello!', 'en']);
    await write(root, 'title.content', 'xy');
    expect($('h1').textContent).to.equal('Hello!');
  });
});
