import { addRoot, click, codes, errors, expect, texts, until, write } from '../support/page.ts';

/** Renders text as it is, so that the root knows its lines. */
async function show(rjBuild, properties) {
  const root = addRoot({ rjBuild, ...properties });
  await root.updateComplete;
  return root;
}

const places = () => errors.map(({ code, path, line, column }) => [code, path, line, column]);

describe('diagnostics', () => {
  it('gives the path, the line, the column and a suggestion, and renders the rest', async () => {
    await show('renderView:\n  - type: SelectFeild\n  - { type: p, content: still here }');
    expect(errors).to.deep.equal([
      {
        code: 'unknown-type',
        message: 'There is no component or tag "SelectFeild": did you mean "SelectField"? (line 2, column 11)',
        path: 'renderView.0.type',
        line: 2,
        column: 11,
      },
    ]);
    expect(texts('p')).to.deep.equal(['still here']);
  });

  it('finds the line in JSON, whatever its line ends', async () => {
    const lines = ['{', '  "templates": { "row": "x" },', '  "renderView": [', '    { "load": "rwo" }', '  ]', '}'];
    for (const end of ['\n', '\r\n', '\r']) await show(lines.join(end));
    expect(places()).to.deep.equal(Array(3).fill(['unknown-template', 'renderView.0.load', 4, 15]));
  });

  it('gives only the path for a document that is an object', async () => {
    await show({ renderView: [{ type: 'div', content: [{ type: 'buton' }] }] });
    expect(places()).to.deep.equal([['unknown-type', 'renderView.0.content.0.type', undefined, undefined]]);
    expect(errors[0].message).to.match(/did you mean "button"\? \(renderView\.0\.content\.0\.type\)$/);
  });

  const SLIPS = {
    'a reaction': ['{ type: p, actions: [{ what: setdata, on: click }] }', 'unknown-action', /mean "setData"/],
    'an action': ['{ type: p, actions: [{ what: hdie }] }', 'unknown-action', /mean "hide"/],
    'a transformer': [
      '{ type: p, attributeTransforms: [{ what: unsetAtribute }] }',
      'unknown-action',
      /"unsetAttribute"/,
    ],
    'no what': ['{ type: p, actions: [{ action: hide }] }', 'unknown-action', /in place of "action"/],
    'no on': ['{ type: p, actions: [{ what: printPage }] }', 'bad-value', /never runs.*on: click/],
    'a list for on': ['{ type: p, actions: [{ what: printPage, on: [click] }] }', 'bad-value', /one event/],
    'a foreign operator': ['{ type: p, actions: [{ what: hide, when: ~~.n, gt: 1 }] }', 'bad-value', /mean ">"/],
    'a misspelt operator': ['{ type: p, actions: [{ what: hide, when: ~~.n, isEmtpy: 1 }] }', 'bad-value', /"isEmpty"/],
    'a subject without tildes': ['{ type: p, actions: [{ what: hide, when: n, is: 1 }] }', 'bad-value', /"~~\.n"/],
    'attribute for name': [
      '{ type: p, actions: [{ what: unsetAttribute, attribute: id }] }',
      'bad-value',
      /mean "name"/,
    ],
    'a reference inside text': ['{ type: p, content: Hello ~~.n }', 'bad-value', /whole value.*Write a list/],
    'a reference inside a URL': ['{ type: a, attributes: { href: /users/~~.n } }', 'bad-value', /list of segments/],
    'brackets in a reference': ['{ type: p, content: "~~.rows[0]" }', 'bad-value', /mean "~~\.rows\.0"/],
    'a reference without its dot': ['{ type: p, content: ~~n }', 'bad-value', /mean "~~\.n"/],
    'the placeholder for not': ['{ type: p, content: "<reactive-json:not>~~.n" }', 'bad-value', /\$expr: "!~~\.n"/],
    'a misspelt type key': ['{ tpye: p, content: x }', 'bad-value', /mean "type"/],
    'a function': ['{ $expr: "uper(~~.n)" }', 'expression', /mean "upper"/],
    'a list where text belongs': ['{ type: p, content: ~~.rows }', 'bad-value', /with a Switch/],
    'a script': ['{ type: script }', 'unsafe', /never rendered/],
  };
  for (const [name, [view, code, message]] of Object.entries(SLIPS)) {
    it(`names the slip and its line: ${name}`, async () => {
      await show(`data: { n: 1, rows: [{ a: 1 }] }\nrenderView:\n  - ${view}`);
      expect(errors.map(({ code, line }) => [code, line])).to.deep.equal([[code, 3]]);
      expect(errors[0].message).to.match(message);
    });
  }

  it('names a misspelt section, and leaves a home for anchors alone', async () => {
    await show('shared: &text Hello\nrenderView: [*text]\ntemplate: { row: x }');
    expect(places()).to.deep.equal([['bad-value', 'template', 3, 1]]);
    expect(errors[0].message).to.contain('did you mean "templates"?');
  });

  it('says nothing of text that only looks like a slip', async () => {
    await show(`renderView:
      - { type: p, content: [about ~5 km, ~/notes, ~~struck~~, "write \`~~.name\` there"] }
      - { type: code, content: "value: ~~.name" }
      - { type: p, content: ~~.first name }
      - { type: p, content: ~~.note }\ndata: { first name: A, note: see ~~.other }`);
    expect(errors).to.deep.equal([]);
  });

  it('reports the mistake of a template once, at the template, however many rows show it', async () => {
    const root = await show(`templates:
  row: { type: p, content: ~.tags }
renderView: [{ type: Switch, content: ~~.rows, singleOption: { load: row } }]
data: { rows: [{ tags: {} }, { tags: {} }] }`);
    await write(root, 'rows.2', { tags: {} });
    expect(places()).to.deep.equal([['bad-value', 'templates.row.content', 2, 28]]);
  });

  it('points through aliases and merge keys to where the mistake is written', async () => {
    await show('base: &base\n  type: dvi\nrenderView:\n  - *base\n  - { <<: *base, content: x }');
    expect(errors.map(({ line, column }) => [line, column])).to.deep.equal([[2, 9]]);
  });

  it('gives the line of a reaction that fails when it runs', async () => {
    await show(`renderView:
  - type: button
    content: Go
    actions:
      - { what: setData, on: click, path: ~>nowhere.x, value: 1 }`);
    await click('button');
    await until(() => errors.map(({ code, line }) => [code, line]), [['bad-path', 5]]);
  });

  it('gives the line of the node whose plugin throws', async () => {
    const Broken = () => {
      throw new Error('out of order');
    };
    await show('renderView:\n  - fine\n  - type: Broken', { plugins: { element: { Broken } } });
    await until(() => errors.map(({ code, line }) => [code, line]), [['plugin', 3]]);
  });

  it('gives a mistake in an inline subroot its line in the outer document', async () => {
    await show(`renderView:
  - type: ReactiveJsonSubroot
    rjOptions:
      maybeRawAppRjBuild:
        renderView:
          - type: sapn
          - { type: ReactiveJsonSubroot, rjOptions: { rjBuild: { renderView: [Hi ~~.name] } } }`);
    const nested = 'renderView.0.rjOptions.maybeRawAppRjBuild.renderView';
    expect(places()).to.deep.equal([
      ['unknown-type', `${nested}.0.type`, 6, 19],
      ['bad-value', `${nested}.1.rjOptions.rjBuild.renderView.0`, 7, 79],
    ]);
  });

  it('stops after a thousand problems, and says so', async () => {
    await show({ renderView: Array.from({ length: 1200 }, () => ({ load: 'missing' })) });
    expect(codes()).to.have.length(1001);
    expect(errors.at(-1)).to.include({ code: 'limit', message: 'There are too many problems to report.' });
  });
});
