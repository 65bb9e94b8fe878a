import { html } from '../../../elements/index.ts';
import { docsPlugin } from '../../../elements/plugins/docs/index.ts';
import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, errors, expect, mount, press, texts, type, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes } from '../widgets/looks.ts';

const show = (renderView, data = {}, more = {}) => mount({ renderView, data }, { plugins: docsPlugin, ...more });

describe('DefinitionList', () => {
  it('shows terms and their details, which are views', async () => {
    const content = [
      { term: { code: 'depth', after: '(number)' }, details: { type: 'Markdown', content: 'In *cm*.' } },
      { term: 'Row', details: '~~.row' },
    ];
    const root = await show({ type: 'DefinitionList', content, attributes: { class: 'wide' } }, { row: 'A line' });
    expect(texts('dl.wide > *')).to.deep.equal(['depth (number)', 'In cm.', 'Row', 'A line']);
    expect(texts('dt code, dd em')).to.deep.equal(['depth', 'cm']);
    await expectAccessibleInBothSchemes(root);
  });

  it('shows a list from the data as text', async () => {
    const terms = [{ term: '~~.secret', details: { type: 'img' } }];
    await show({ type: 'DefinitionList', content: '~~.terms' }, { terms, secret: 'hunter2' });
    expect([texts('dt'), $('img')]).to.deep.equal([['~~.secret'], null]);
    await until(codes, ['bad-value']);
  });
});

describe('SyntaxHighlighter', () => {
  const code = 'const a = "<b>&amp;</b>"; /* one\ntwo */\n\nlet b = \'\';';
  const node = { type: 'SyntaxHighlighter', content: '~~.code', language: '~~.language', title: 'a.js' };

  it('colours code without changing a character', async () => {
    const root = await show({ ...node, showLineNumbers: true }, { code, language: 'jsx' });
    expect([$('pre').textContent, texts('figcaption, .hljs-keyword')]).to.deep.equal([code, ['a.js', 'const', 'let']]);
    expect([texts('.hljs-comment'), $$('code > span').length]).to.deep.equal([['/* one', 'two */'], 4]);
    await expectAccessibleInBothSchemes(root);
  });

  it('shows a language that it does not know as plain text, and follows the data', async () => {
    const root = await show(node, { code, language: 'runes' });
    expect([$('pre').textContent, $('.hljs-keyword'), codes()]).to.deep.equal([code, null, []]);
    await write(root, 'language', 'TypeScript');
    expect(texts('.hljs-keyword')).to.deep.equal(['const', 'let']);
  });

  it('takes code that mentions references for code', async () => {
    await show({ ...node, content: 'path: ~~.count\nvalue: <reactive-json:event-new-value> and ~.name' });
    expect(codes()).to.deep.equal([]);
  });

  it('says how to write code that YAML read as a map', async () => {
    await show({ ...node, content: { a: 1 } });
    await until(codes, ['plugin']);
    expect(errors[0].message).to.include('start it with "|"');
  });
});

describe('TabbedSerializer', () => {
  const serializer = (yamlSerializedContent) => show({ type: 'TabbedSerializer', yamlSerializedContent });

  it('shows YAML as written and as JSON, by mouse and keyboard', async () => {
    const root = await serializer('on: click # a note\n');
    expect(texts('pre')).to.deep.equal(['on: click # a note']);
    await click('[role=tab]:last-child');
    await until(() => texts('pre'), ['{\n  "on": "click"\n}']);
    await expectAccessibleInBothSchemes(root);
    await press('ArrowRight');
    await until(() => texts('[aria-selected=true]:focus, pre'), ['YAML', 'on: click # a note']);
  });

  it('says why a fragment has no JSON', async () => {
    await serializer('a: [');
    await click('[role=tab]:last-child');
    await until(() => $('pre').textContent.includes('cannot be shown as JSON'));
    expect(codes()).to.deep.equal([]);
  });
});

describe('RjBuildDescriber', () => {
  const describer = (toDescribe) => ({
    type: 'RjBuildDescriber',
    title: 'A field',
    description: '~~.name',
    toDescribe,
  });

  it('runs an example on its own data beside its source, and keeps it while the tabs change', async () => {
    const field = { type: 'TextField', label: 'Name', dataLocation: '~~.name' };
    const root = await show(describer({ renderView: [field], data: { name: 'Inner' } }), { name: 'Outer' });
    await until(() => $('input')?.value, 'Inner');
    expect(texts('[role=heading], .rj-example-description')).to.deep.equal(['A field', 'Outer']);
    expect($('pre').textContent).to.include('dataLocation: ~~.name');
    await type('input', '!');
    await click('[role=tab]:last-child');
    await until(() => $('pre').textContent.includes('"name": "Inner"'));
    expect([$('input').value, root.data]).to.deep.equal(['Inner!', { name: 'Outer' }]);
    await expectAccessibleInBothSchemes(root);
  });

  it('scrolls a long source, which still fills its pane beside a taller result', async () => {
    const example = (height) => ({
      renderView: { type: 'div', attributes: { style: { height } } },
      data: { rows: Array(99).fill(1) },
    });
    const wide = { attributes: { style: { width: 1000 } } };
    await show([10, 900].map((height) => ({ ...describer(example(height)), ...wide })));
    await until(() => $$('pre').map(({ offsetHeight }) => (offsetHeight > 850 ? 'tall' : offsetHeight)), [512, 'tall']);
  });

  it('reports a mistake in the example once', async () => {
    await show(describer({ renderView: { type: 'p', content: { $expr: '1 +' } } }));
    await $('reactive-json-root reactive-json-root').updateComplete;
    expect(codes()).to.deep.equal(['expression']);
  });

  it('hands on the plugins and the allowed origins', async () => {
    const plugins = [docsPlugin, { element: { Own: () => html`<b>own</b>` } }];
    await show(describer({ renderView: { type: 'Own' } }), {}, { plugins, allowedOrigins: location.origin });
    await until(() => texts('b'), ['own']);
    expect($('reactive-json-root reactive-json-root').allowedOrigins).to.equal(location.origin);
  });

  it('stops a page whose example loads that page', async () => {
    const page = endpoint();
    const node = describer({ renderView: { type: 'ReactiveJsonSubroot', rjOptions: { rjBuildUrl: page.url } } });
    await page.always({ body: { renderView: node } });
    await show(node);
    await until(codes, ['plugin']);
    expect(errors[0].message).to.include('nested');
  });
});

describe('Mermaid', () => {
  const node = { type: 'Mermaid', content: '~~.diagram' };

  // In this order: the library, once on the page, stays.
  it('says how to add the library when the page lacks it', async () => {
    await show(node, { diagram: 'graph LR; Seed --> Leaf' });
    await until(codes, ['plugin']);
    expect(errors[0].message).to.include('npm install mermaid');
    await until(() => texts('pre'), ['graph LR; Seed --> Leaf']);
  });

  describe('with the library', () => {
    before(async function () {
      this.timeout(120_000);
      const script = Object.assign(document.createElement('script'), {
        src: '/node_modules/mermaid/dist/mermaid.min.js',
      });
      await new Promise((resolve) => (document.head.appendChild(script).onload = resolve));
    });

    it('draws, follows the data, and recovers from a mistake', async () => {
      const root = await show(node, { diagram: 'graph LR; Seed --> Leaf' });
      await until(() => texts('svg .node'), ['Seed', 'Leaf']);
      await write(root, 'diagram', 'graph LR; -->');
      await until(() => [codes(), $$('[role=alert]').length], [['plugin'], 1]);
      await write(root, 'diagram', 'graph LR; Leaf --> Fruit');
      await until(() => texts('svg .node, [role=alert]'), ['Leaf', 'Fruit']);
    });

    it('takes a configuration, but not a looser security level', async () => {
      const mermaidConfig = { securityLevel: 'loose', theme: 'base', themeVariables: { primaryColor: '#010203' } };
      await show(
        { ...node, mermaidConfig },
        { diagram: 'graph LR\nA["<b onclick=f()>A</b>"]\nclick A "javascript:void 0"' },
      );
      await until(() => texts('svg .node'), ['A']);
      expect(getComputedStyle($('.node rect')).fill).to.equal('rgb(1, 2, 3)');
      expect($('svg').outerHTML).not.to.match(/onclick|javascript:/);
    });
  });
});
