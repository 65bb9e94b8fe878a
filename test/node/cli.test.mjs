import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { DIST, PROJECT, scratch } from './support/site.mjs';

/** Runs the built command in a folder that holds these files. */
function command(args, files = {}, input = '') {
  const cwd = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return new Promise((done) => {
    const finish = (error, stdout, stderr) => done({ status: error?.code ?? 0, stdout, stderr });
    execFile(process.execPath, [join(DIST, 'cli.js'), ...args], { cwd, maxBuffer: 2 ** 26 }, finish).stdin.end(input);
  });
}

/** Checks one document. Each line that has `# error: PATTERN` or `# warning: PATTERN` must get that, and no other any. */
async function marked(text, args = [], files = {}) {
  const { stdout } = await command(['check', '--json', ...args, 'app.yaml'], { ...files, 'app.yaml': text });
  const found = JSON.parse(stdout);
  const wanted = text.split('\n').flatMap((line, index) => {
    const [, severity, pattern] = /# (error|warning): (.*)/.exec(line) ?? [];
    return severity ? [{ line: index + 1, severity, pattern }] : [];
  });
  const brief = ({ line, severity }) => `${line} ${severity}`;
  assert.deepEqual(found.map(brief), wanted.map(brief), stdout);
  wanted.forEach(({ pattern }, index) => assert.match(found[index].message, new RegExp(pattern)));
}

const GOOD = 'renderView:\n  - { type: p, content: Déjà }\n';
const BAD = 'renderView:\n  - type: TextFeld\n';
const DOUBTFUL = 'renderView: []\ndata: { zip: 01234 }\n';

describe('reactive-json check', () => {
  it('prints file:line:column: message, and exits 1 on an error', async () => {
    assert.deepEqual(await command(['check', 'good.yaml', 'bad.yaml'], { 'good.yaml': GOOD, 'bad.yaml': BAD }), {
      status: 1,
      stdout: 'bad.yaml:2:11: There is no component or tag "TextFeld": did you mean "TextField"?\n',
      stderr: '1 error and 0 warnings in 2 files.\n',
    });
  });

  it('exits 0 on a warning, unless --strict; --quiet leaves it out', async () => {
    const run = (...flags) => command(['check', ...flags, 'a.yaml'], { 'a.yaml': DOUBTFUL });
    const [plain, strict, quiet] = await Promise.all([run(), run('--strict'), run('--quiet')]);
    assert.match(plain.stdout, /^a\.yaml:2:14: warning: 01234 is read as the number 1234\./);
    assert.deepEqual([plain.status, strict.status, quiet.status, quiet.stdout], [0, 1, 0, '']);
  });

  it('takes a JSON Schema as data, and reports only what a page would', async () => {
    const emitted = (name) =>
      readFileSync(join(PROJECT, `test/elements/schema/pydantic/${name}.json`), 'utf8').replace(/\n\s*/g, ' ');
    await marked(`
data: { api: ${emitted('openapi')} }
translations: { en: { hi: Hello } }
renderView:
  - { type: SchemaFields, schema: ${emitted('loan')} }
  - { type: SchemaFields, schema: ~~.api.components.schemas.Loan, dataLocation: ~~.loan }
  - type: SchemaFields
    fields:
      type: { type: TextAreaField, rows: 3, label: { $t: hi } }
      actions: { type: Repeater, content: { type: TextField, dataLocation: '~' } }
      actions.*: { label: Action }
      odd: { type: SelectField, placeholder: None }
      load: { type: TextFeld } # error: TextFeld
    schema:
      properties:
        type: { type: string, title: ~~nothing, default: "~~.a..b" }
        load: { type: string, description: "<reactive-json:evnt>" }
        actions: { type: array, items: { type: string }, default: [{ what: nothing }] }
        odd: { enum: [{ $expr: "1 +" }, { $t: missing }, { load: nowhere }] }
        far: { $ref: "https://example.com/far.json" } # error: never fetched
        hen: { $ref: "#/properties/hen" } # error: circle
`);
  });

  it('prints JSON, and reads standard input', async () => {
    const { status, stdout } = await command(['check', '--json', '-'], {}, '{"renderView":\n[{"load": "x"}]}');
    const [{ message, ...rest }] = JSON.parse(stdout);
    assert.match(message, /no template "x"/);
    const place = { path: 'renderView.0.load', line: 2, column: 11 };
    assert.deepEqual([status, rest], [1, { file: '<stdin>', severity: 'error', code: 'unknown-template', ...place }]);
  });

  it('looks through folders, and goes on past a file that is missing', async () => {
    const files = { 'ui/a.yml': BAD, 'ui/b/c.json': '{}', 'ui/notes.txt': BAD, 'ui/node_modules/d.yaml': BAD };
    const { stdout } = await command(['check', 'gone.yaml', 'ui'], files);
    assert.deepEqual(stdout.match(/^[^:\n]+/gm), ['gone.yaml', join('ui', 'a.yml'), join('ui', 'b', 'c.json')]);
    assert.match(stdout, /^gone\.yaml:1:1: There is no such file\./);
  });

  it('has --help and --version, and exits 2 when it is misused', async () => {
    assert.match((await command(['--help'])).stdout, /^Usage: reactive-json check/);
    assert.match((await command(['--version'])).stdout, /^\d+\.\d+\.\d+/);
    for (const args of [
      [],
      ['check'],
      ['chekc', 'a.yaml'],
      ['check', '--jsn', 'a.yaml'],
      ['check', '-p', 'gone', 'a'],
    ]) {
      const { status, stdout, stderr } = await command(args);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, /^reactive-json: .*\nSee "reactive-json --help"/);
    }
  });

  it('keeps each finding on one line, with no terminal escapes', async () => {
    const { stdout } = await command(['check', '-'], {}, 'renderView: [{ type: "a\\e[2J\\nb" }]');
    assert.match(stdout, /^<stdin>:1:22: There is no component or tag "a \[2J b"\..*\n$/);
  });

  it('reads files as people save them, and warns when it had to guess the encoding', async () => {
    const text = 'renderView:\r\n  - load: Déjà\r\n';
    const files = {
      'bom.yaml': `\uFEFF${text}`,
      'legacy.yaml': Buffer.from(text, 'latin1'),
      'utf16.yaml': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    };
    const stray = Buffer.concat([Buffer.from('renderView: [Déjà]\ndata: '), Buffer.from([0xe9])]);
    const { stdout } = await command(['check', '.'], { ...files, 'stray.yaml': stray });
    for (const name in files) assert.ok(stdout.includes(`${name}:2:11: There is no template "Déjà"`), stdout);
    assert.deepEqual(stdout.match(/^.*(?=: warning: This character is not UTF-8)/gm), [
      'legacy.yaml:2:12',
      'stray.yaml:2:7',
    ]);
  });

  it('names the cause when a file cannot be read as a document', () => marked('renderView:\n\t- type: p # error: tab'));

  it('finds what a page reports, in every part of a document', () =>
    marked(`
additionalDataSource:
  - { url: /api/a } # error: did you mean "src"
  - src: /api/a
    dataMapping:
      simpleMaping: {} # error: did you mean "simpleMapping"
templates:
  unused: { type: dvi } # error: did you mean "div"
  loop: { type: div, content: { load: loop } } # error: loads itself without end
  tree: { type: Switch, content: ~.children, singleOption: { load: tree } }
renderView:
  - { $expr: "rond(~~.a)" } # error: did you mean "round"
  - { $expr: "1 +" } # error: expression|Expected
  - { type: Count, jsonPathPattern: "$.a[" } # error: not a valid JSONPath
  - { type: a, attributes: { href: "javascript:go()" } } # error: would run as code
  - { type: iframe, attributes: { srcdoc: ~~.html } } # error: read as markup
  - { type: my-chart, properties: { innerHTML: x, once: ~~.once } } # error: innerHTML
  - type: Modal
    body:
      - { type: p, actions: [{ what: hide, when: ~~.a, equals: 1 }] } # error: did you mean "is"
  - type: TextField
    errors:
      - { when: { $expr: "lenght(~~.a)" }, message: No. } # error: no function "lenght"
  - type: ReactiveJsonSubroot
    rjOptions:
      rjBuild:
        renderView:
          - Hello ~~.name # error: whole value
  - { type: ReactiveJsonSubroot, rjOptions: { rjBuild: "data:\\nrenderView: [{ load: a }]" } } # error: On line 2 of`));

  it('warns of properties that mean nothing', () =>
    marked(`
templates: [{ row: text }] # warning: map of names
renderView:
  - { type: TextField, lable: Name } # warning: did you mean "label"
  - { type: div, class: wide } # warning: goes in "attributes"
  - { type: form, action: /orders } # warning: goes in "attributes"
  - { type: DataForm, action: /orders } # warning: goes in "attributes"
  - { type: TextField, required: true } # warning: goes in "inputAttributes"
  - { type: li, content: ~ } # warning: bare ~ is read as null
  - { type: li, actions: [{ what: setData, on: click, path: ~~.a, value: ~ }] } # warning: bare ~ is read as null
  - { type: DataTable, content: ~, columns: [{ field: name }] }
  - { type: p, content: Hello, world } # warning: needs quotes
  - { type: p, when: ~~.shown } # warning: goes in "actions"
  - { type: Switch, paginationProps: { pageMaxItemsCount: 5 } } # warning: did you mean "pageMaxItemCount"
  - { type: DataSync, path: ~~.a, mode: onidle } # warning: did you mean "onIdle"
  - { type: DataSync, path: ~~.a, mode: ~~.mode, idleDelay: { $expr: "2 * 100" } }
  - { type: DataFilter, context: template, filters: [{ subjectsWithProperty: id, whenFilterableData: id, is: 1 }] }
  - type: button
    actions:
      - { what: fetchData, on: click, url: /a, updateOnlyData: yes } # warning: true or false
      - { what: fetchData, on: click, url: /a, method: post, onFailure: x } # warning: no property "onFailure"
      - { what: printPage, on: onClick } # warning: did you mean "click"
      - { what: printPage, on: keydown }
      - { what: printPage, on: my-event }
      - { what: hide, when: ~~.a } # warning: no operator`));

  it('warns of YAML that changes a value', () =>
    marked(`
renderView: []
data:
  zip: &zip 01234 # warning: read as the number 1234
  again: *zip
  phone: +4912345 # warning: the number 4912345
  version: 1.10 # warning: the number 1.1\\.
  card: 12345678901234567890
  batch: 12e3 # warning: 12000
  colour: #fa0 # warning: "#fa0" is read as a comment
  title: Order #12 # warning: "#12" is read as a comment
  fine: [0, -1, 0.5, 9.90, 1.5e3, "01234", 2031-01-02, no, 1.2.3]
  empty: # on purpose
  tagged: !!str 007`));

  it('warns of a key that JSON has twice', async () => {
    const { stdout } = await command(['check', '-'], {}, '{"renderView": [],\n "renderView": []}');
    assert.match(stdout, /^<stdin>:2:2: warning: "renderView" is written twice/);
  });

  const USES_PLUGINS = `
renderView:
  - { type: BarChart, data: { datasets: [{ type: line }] } }
  - type: Card
    anything: { $expr: "twice(2)" }
    actions: [{ what: glow, colour: red }, { what: track, on: click }]
    content:
      - type: buton # warning: did you mean "button"
  - type: Crad # error: did you mean "Card"`;

  it('takes plugins by name', () => marked(USES_PLUGINS, ['--known', 'Card,twice', '-k', 'glow', '-k', 'track']));

  it('takes plugins from a file and from a package', () =>
    marked(USES_PLUGINS, ['--plugin', 'cards.mjs', '--plugin', 'tracking'], {
      'cards.mjs': 'export const cards = { element: { Card() {} }, action: { Glow() {} }, function: { twice() {} } };',
      'node_modules/tracking/package.json': '{ "type": "module", "main": "main.js" }',
      'node_modules/tracking/main.js': 'export default [{ reaction: { track() {} } }];',
    }));

  it('stops at the limits', async () => {
    const tenfold = Array.from({ length: 9 }, (_, at) => `  t${at}: [${Array(10).fill(`{ load: t${at + 1} }`)}]`);
    const files = {
      'deep.json': '['.repeat(100_000) + ']'.repeat(100_000),
      'long.yaml': `data: ${'x'.repeat(21 * 2 ** 20)}`,
      'many.json': JSON.stringify({ renderView: Array(1500).fill({ load: 'a' }) }),
      'tenfold.yaml': ['renderView: [{ load: t0 }]', 'templates:', ...tenfold, '  t9: x'].join('\n'),
    };
    const found = JSON.parse((await command(['check', '--json', '.'], files)).stdout);
    const limited = found.filter(({ code }) => code === 'limit').map(({ file }) => file);
    assert.deepEqual([limited, found.length], [Object.keys(files), 1004]);
  });

  it('finds nothing in the examples of the demo', async () => {
    const args = ['check', '--strict', '--known', 'Rating,plural', join(PROJECT, 'demo/pages/examples')];
    const { status, stdout } = await command(args);
    assert.deepEqual([status, stdout], [0, '']);
  });
});
