import { endpoint } from '../support/endpoint.ts';
import { $, $$, click, codes, errors, expect, mount, texts, until, write } from '../support/page.ts';

const SCRIPT_URLS = [
  'javascript:ran=1',
  '\u0001 JAVA\nscript:ran=1',
  'vbscript:ran',
  'data:text/html,<b>',
  'data: application/xhtml+xml,<b>',
];

const attributesOf = (selector) => $$(selector).flatMap((element) => element.getAttributeNames());
const kinds = () => [...new Set(codes())];

describe('the safety filter', () => {
  afterEach(() => expect('ran' in window).to.equal(false));

  it('renders no refused tag, nor its content, however it is asked for', async () => {
    const tags = 'script object embed applet base frame frameset noscript noembed noframes plaintext xmp'.split(' ');
    const views = tags.flatMap((tag) => [
      { type: tag, content: 'ran=1' },
      { type: 'Html', tag: tag.toUpperCase(), content: 'ran=1' },
      { type: 'svg', content: { type: tag, content: 'ran=1' } },
    ]);
    const root = await mount({ renderView: views });
    expect([$$(tags.join()), root.textContent, codes()]).to.deep.equal([[], '', views.map(() => 'unsafe')]);
  });

  it('drops a refused wrapper of a Switch, and keeps its rows', async () => {
    await mount(`renderView:
      - { type: Switch, content: ~~.rows, contentWrapper: { tag: script }, singleOption: { type: b, content: row } }
data: { rows: [{}] }`);
    expect([$('script'), texts('b'), codes()]).to.deep.equal([null, ['row'], ['unsafe']]);
  });

  it('refuses script URLs in every URL attribute, and takes the next value that is safe', async () => {
    const names = 'href xlink:href src action formAction data poster background cite codebase longdesc ping'.split(' ');
    const renderView = names.map((name) => ({ type: 'p', attributes: { [name]: '~~.url' } }));
    const root = await mount({ renderView, data: { url: '#safe' } });
    for (const url of SCRIPT_URLS) {
      await write(root, 'url', url);
      expect(attributesOf('p'), url).to.deep.equal([]);
      await write(root, 'url', '#safe');
      expect(attributesOf('p')).to.have.length(names.length);
    }
    expect(kinds()).to.deep.equal(['unsafe']);
  });

  /** Each way that an attribute has to the DOM. */
  const WAYS = {
    'a tag': (name, value) => ({ type: 'a', attributes: { [name]: value } }),
    'a map from the data': () => ({ type: 'a', attributes: '~~.map' }),
    'overlay data': () => ({ type: 'a' }),
    SVG: (name, value) => ({ type: 'svg', content: { type: 'a', attributes: { [name]: value } } }),
    'a transformer': (name, value) => ({
      type: 'a',
      attributeTransforms: [{ what: 'setAttributeValue', name, value }],
    }),
    'an action': (name, value) => ({ type: 'a', actions: [{ what: 'setAttributeValue', name, value }] }),
    'a field': (name, value) => ({ type: 'TextField', inputAttributes: { [name]: value } }),
    'an option from the data': () => ({ type: 'CheckBoxField', dynamicOptions: '~~.options' }),
    'a widget': (name, value) => ({ type: 'BsButton', attributes: { [name]: value } }),
    'the wrapper of a Switch': () => ({
      type: 'Switch',
      content: '~~.options',
      singleOption: 'row',
      contentWrapper: { tag: 'a', attributes: '~~.map' },
    }),
    'the controls of a page': () => ({
      type: 'Switch',
      content: '~~.options',
      singleOption: 'row',
      paginated: true,
      paginationProps: { forcePaginationDisplay: true, containerProps: '~~.map', itemProps: '~~.map' },
      after: { type: 'PageControls' },
    }),
  };
  for (const [way, view] of Object.entries(WAYS)) {
    it(`refuses handlers, markup and script URLs that come by ${way}`, async () => {
      const refused = { onClick: 'ran=1', ONFOCUS: 'ran=1', srcdoc: '<b>', href: SCRIPT_URLS[1] };
      for (const [name, value] of Object.entries({ ...refused, title: 'allowed' })) {
        const map = { [name]: value };
        const overlay = way === 'overlay data' ? { attributes: map } : undefined;
        const data = { map, options: [{ value: 1, attributes: map }], view: overlay };
        await mount({ renderView: { view: view(name, value) }, data });
      }
      expect($$('[onclick], [onfocus], [srcdoc], [href]')).to.deep.equal([]);
      expect($('[title=allowed]')).to.not.equal(null);
      expect(kinds()).to.deep.equal(['unsafe']);
    });
  }

  it('holds properties to the same rules', async () => {
    await mount(`renderView:
      - { type: a, properties: { href: ["javascript:ran=1"], innerHTML: <b>x</b>, outerHTML: <b>x</b>, onclick: ran=1 } }
      - { type: a, attributes: { href: "x:ran=1" }, properties: { protocol: javascript } }
      - { type: iframe, properties: { srcdoc: <b>x</b>, src: "data:image/svg+xml,<svg/>" } }
      - { type: my-element, properties: { once: true } }`);
    expect([attributesOf('a, iframe'), $$('a')[1].protocol, $('b')]).to.deep.equal([['href'], 'x:', null]);
    expect([$('my-element').once, codes()]).to.deep.equal([true, Array(7).fill('unsafe')]);
  });

  it('lets no animation, meta tag or frame content in', async () => {
    await mount(`renderView:
      - { type: svg, content: [{ type: set, attributes: { attributeName: href } }, { type: animate, attributes: { attributeName: onbegin } }] }
      - { type: meta, attributes: { httpEquiv: refresh } }
      - { type: iframe, content: inside }`);
    expect([attributesOf('set, animate, meta'), $('iframe').textContent]).to.deep.equal([[], '']);
  });

  it('lets no name hide a part of the DOM, and works in a form whose controls have common names', async () => {
    const root = await mount(`renderView:
      - { type: img, attributes: { name: createElement } }
      - type: form
        attributes: { style: { color: ~~.colour } }
        actions: [{ what: hide, when: ~~.gone, is: true }]
        content:
          - { type: input, attributes: { name: style } }
          - { type: input, attributes: { name: remove } }
          - { type: input, attributes: { name: firstChild } }`);
    expect($$('img, input').map(({ name }) => name)).to.deep.equal(['', 'style', 'remove', '']);
    await write(root, 'colour', 'red');
    expect($('form').getAttribute('style')).to.equal('color: red;');
    await write(root, 'gone', true);
    expect([$('form'), codes()]).to.deep.equal([null, ['unsafe', 'unsafe']]);
  });

  it('does not navigate to a script', async () => {
    await mount(`renderView:
      - { type: button, content: Go, actions: [{ what: redirectNow, on: click, to: ~~.url }] }
      - { type: p, actions: [{ what: redirect, to: ~~.url }] }
data: { url: "javascript:ran=1" }`);
    await click('button');
    await until(codes, ['unsafe', 'unsafe']);
  });

  it('sanitises Markdown and markup', async () => {
    const text = `<p id="kept" onclick="ran=1">kept</p><img name="cookie" onerror="ran=1">
<svg><script>ran=1</script><a href="javascript:ran=1">a</a></svg><iframe srcdoc="x"></iframe><style>p{}</style>
<reactive-json-root></reactive-json-root>\n\n[link](javascript:ran=1)`;
    const additionalAllowedTags = ['img', 'svg', 'a', 'script', 'style', 'reactive-json-root'];
    const root = await mount({
      renderView: [
        { type: 'Markdown', content: '~~.text' },
        { type: 'PreformattedMarkup', content: '~~.text', additionalAllowedTags },
      ],
      data: { text },
    });
    await until(() => texts('#kept'), ['kept', 'kept']);
    const unsafe = 'script, style, iframe, reactive-json-root, [onclick], [onerror], [href], [name=cookie]';
    expect([...root.querySelectorAll(unsafe)]).to.deep.equal([]);
  });
});

describe('prototypes', () => {
  const own = () => [Object, Array, Function].map(({ prototype }) => Reflect.ownKeys(prototype).length);
  const before = own();
  afterEach(() => expect(own()).to.deep.equal(before));

  const PATHS = ['~~.__proto__.x', '~~.constructor.prototype.x', '~~.list.__proto__.x', '~~.toString.x'];

  it('are not read', async () => {
    const reads = ['~~.constructor.name', '~~.list.map.name', '~~.text.constructor.name', { $expr: '~~.list["map"]' }];
    await mount({ renderView: [{ type: 'p', content: reads }], data: { list: [], text: 'a' } });
    expect(texts('p')).to.deep.equal(['']);
  });

  it('are not written, by a reaction, a field or the host', async () => {
    const actions = PATHS.flatMap((path) =>
      ['setData', 'addData', 'toggleData'].map((what) => ({ what, on: 'click', path, value: 1 })),
    );
    const fields = PATHS.map((dataLocation) => ({ type: 'CheckBoxField', dataLocation, options: [1] }));
    const root = await mount({ renderView: [{ type: 'button', content: 'Go', actions }, fields], data: { list: [] } });
    for (const control of $$('button, input')) await click(control);
    for (const path of PATHS) await write(root, path, 1);
    expect([Object.getPrototypeOf(root.data), Object.getPrototypeOf(root.data.list)]).to.deep.equal([
      Object.prototype,
      Array.prototype,
    ]);
    expect([root.data.x, root.data.list.x, {}.toString.x]).to.deep.equal([undefined, undefined, undefined]);
  });

  it('are not reached by a document, a reply or a mapper', async () => {
    const api = endpoint();
    await api.always({ body: '{ "__proto__": { "x": 1 }, "constructor": { "prototype": { "x": 1 } }, "fine": 1 }' });
    const root = await mount('{}');
    root.rjBuild = `
data: { __proto__: { x: 1 }, merged: { <<: { __proto__: { x: 1 } } } }
additionalDataSource:
  - { src: ${api.url}, blocking: true }
  - { src: ${api.url}, blocking: true, dataMapping: { simpleMapping: { stringMap: { ~~.__proto__.x: { value: fine } } } } }
renderView: [{ type: constructor }, { load: toString }, { type: p, actions: [{ what: valueOf, on: click }] }]`;
    await root.updateComplete;
    expect([root.data.fine, root.data.x, root.data.merged.x]).to.deep.equal([1, undefined, undefined]);
    expect(codes()).to.include.members(['unknown-type', 'unknown-template', 'unknown-action']);
  });

  it('and the page are out of the reach of an event placeholder', async () => {
    const paths = ['view.location.href', 'target.ownerDocument.cookie', 'target.constructor.name', 'type'];
    const value = paths.map((path) => `<reactive-json:event>.${path}`);
    const actions = [{ what: 'setData', on: 'click', path: '~~.read', value }];
    const root = await mount({ renderView: [{ type: 'button', content: 'Go', actions }] });
    await click('button');
    await until(() => root.data.read, [undefined, undefined, undefined, 'click']);
    expect(errors).to.deep.equal([]);
  });
});
