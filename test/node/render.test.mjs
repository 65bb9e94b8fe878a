// `renderToString` and `reactive-json render`. What a browser makes of their markup is in rendered-page.test.mjs.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { JSDOM } from 'jsdom';
import { html, RjElement } from '../../dist/package/index.js';
import { renderToString } from '../../dist/server.js';
import { DIST, run, scratch, serve } from './support/site.mjs';

const parse = (markup) => JSDOM.fragment(markup);
const texts = (markup, selector) => [...parse(markup).querySelectorAll(selector)].map((each) => each.textContent);

function folderWith(files) {
  const folder = scratch();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

const FORM = `
renderView:
  - { type: h1, content: ~~.title }
  - { type: TextField, label: Name, dataLocation: ~~.name }
  - { type: p, content: { $expr: "formatNumber(1234.5)" } }
data: { title: Seeds, name: Kale }`;

describe('renderToString', () => {
  it('gives the same bytes for the same input, and other ids for another', async () => {
    const [one, two, other] = await Promise.all(
      [FORM, FORM, `${FORM}\n`.replace('Seeds', 'Bulbs')].map((text) => renderToString(text)),
    );
    assert.equal(one, two);
    const idIn = (markup) => parse(markup).querySelector('input').id;
    assert.equal(parse(one).querySelector('label').htmlFor, idIn(one));
    assert.notEqual(idIn(one), idIn(other));
  });

  it('keeps renders that run at once apart', async () => {
    const rjBuild = {
      renderView: [
        { type: 'style', content: '~~.css' },
        { type: 'Mark' },
        { type: 'p', content: { $expr: 'formatNumber(~~.n)' } },
      ],
    };
    const render = (name, lang, theme) =>
      renderToString(rjBuild, {
        lang,
        theme,
        data: { css: `.${name} {}`, n: 1234.5 },
        plugins: { element: { Mark: () => html`<b>${name}</b>` } },
      });
    const [north, south] = await Promise.all([render('north', 'de', 'default'), render('south', 'en')]);
    assert.deepEqual(
      [texts(north, 'b, p'), texts(south, 'b, p')],
      [
        ['north', '1.234,5'],
        ['south', '1,234.5'],
      ],
    );
    assert.doesNotMatch(north, /south/);
    assert.doesNotMatch(south, /north|theme=default/);
  });

  it("leaves the caller's globals and arguments as they were, and lets its process end", async () => {
    const code = `
      const named = () => Object.getOwnPropertyNames(globalThis).map((name) => [name, globalThis[name]]);
      const agent = () => globalThis[Symbol.for('undici.globalDispatcher.1')];
      // Some of Node's own come into being when they are first read.
      named();
      const before = { named: named(), keys: Reflect.ownKeys(globalThis), agent: agent() };
      const { renderToString } = await import(${JSON.stringify(pathToFileURL(join(DIST, 'server.js')))});
      const added = Reflect.ownKeys(globalThis).filter((key) => !before.keys.includes(key));
      const data = Object.freeze({ list: Object.freeze([1]) });
      await renderToString({ renderView: { type: 'DelayedActions', interval: 10, delayedActions: [] } }, { data });
      const changed = named().filter(([, value], at) => !Object.is(value, before.named[at]?.[1]));
      console.log(JSON.stringify([added.map(String), changed.map(([name]) => name), agent() === before.agent]));`;
    assert.deepEqual(JSON.parse(await run(process.execPath, ['--input-type=module', '-e', code])), [[], [], true]);
  });

  it('lets go of each window', async () => {
    const code = `
      const { renderToString } = await import(${JSON.stringify(pathToFileURL(join(DIST, 'server.js')))});
      const realms = [];
      const Note = ({ props }) => void realms.push(new WeakRef(props.constructor));
      for (let count = 0; count < 12; count++) await renderToString({ renderView: { type: 'Note' } }, { plugins: { element: { Note } } });
      for (let tries = 0; tries < 200 && realms.slice(0, 8).some((realm) => realm.deref()); tries++) {
        await new Promise((next) => setTimeout(next, 20));
        await gc({ type: 'major', execution: 'async' });
      }
      console.log(realms.length, realms.slice(0, 8).filter((realm) => realm.deref()).length);`;
    assert.equal(await run(process.execPath, ['--expose-gc', '--input-type=module', '-e', code]), '12 0\n');
  });

  it('shows the starting data: it asks no server, and runs no timer and no rj-mount', async (t) => {
    const asked = [];
    const src = `${await serve(t, { before: (path) => asked.push(path) })}/data`;
    const change = { what: 'setData', path: '~~.title', value: 'Changed' };
    const markup = await renderToString({
      additionalDataSource: [{ src, blocking: true }],
      renderView: [
        {
          type: 'h1',
          content: '~~.title',
          actions: [
            { ...change, on: 'rj-mount' },
            { what: 'redirect', to: src },
          ],
        },
        { type: 'DataSource', src, path: '~~.title', interval: 5 },
        { type: 'DelayedActions', interval: 1, delayedActions: [change] },
        { type: 'ReactiveJsonSubroot', rjOptions: { rjBuildUrl: src } },
        { type: 'DataSync', path: '~~.note' },
        { type: 'UrlSync', params: { title: '~~.title' } },
        { type: 'Draft', path: '~~.title', key: 'title' },
        { type: 'AutocompleteField', dataLocation: '~~.chosen', src },
        { type: 'img', attributes: { src } },
        { type: 'iframe', attributes: { src } },
      ],
      data: { title: 'Start', chosen: 3, note: { submission_url: src, data: {} } },
    });
    assert.deepEqual([texts(markup, 'h1'), asked], [['Start'], []]);
  });

  it('runs the sanitiser', async () => {
    const hostile = `<b>kept</b><script>go()</script><img src=x onerror=go()><a href="javascript:go()">link</a>
      <svg><script>go()</script></svg><iframe srcdoc="<script>go()</script>"></iframe><style>go{}</style>
      <noscript><p title="</noscript><img src=x onerror=go()>"></noscript><i style="position: fixed; POSITION: fixed; color: red">i</i>`;
    const markup = await renderToString({
      renderView: [
        { type: 'Markdown', content: '~~.text' },
        { type: 'PreformattedMarkup', content: '~~.text' },
      ],
      data: { text: hostile },
    });
    assert.deepEqual(texts(markup, 'b'), ['kept', 'kept']);
    const attributes = [...parse(markup).querySelectorAll('*')].flatMap((element) => [...element.attributes]);
    assert.deepEqual(
      attributes.filter(({ name, value }) => /^on|srcdoc/.test(name) || /^javascript|fixed/.test(value)),
      [],
    );
    assert.deepEqual(texts(markup, 'script, iframe, style:not([data-rj-rendered])'), []);
  });

  it('renders a function that returns html, and leaves other elements for the browser', async () => {
    const element = {
      Card: ({ props, evaluate, view, spread }) =>
        html`<section ${spread({ title: evaluate(props.title), style: { marginTop: 2 } })} @click=${() => {}}>${view(props.content)}</section>`,
      Canvas: () => document.createElement('canvas'),
      Clock: class extends RjElement {
        render() {
          return html`<time>now</time>`;
        }
      },
    };
    const renderView = [
      { type: 'Card', title: '~~.a', content: { type: 'b', content: { $expr: 'pair(~~.a).last' } } },
      { type: 'Canvas' },
      { type: 'Clock' },
    ];
    const plugins = [{ element }, { function: { pair: (first) => ({ first, last: `${first}!` }) } }];
    const markup = await renderToString({ renderView, data: { a: '<x>' } }, { plugins });
    assert.match(
      markup,
      /<\/style><section title="&lt;x&gt;" style="margin-top: 2px"><b>&lt;x&gt;!<\/b><\/section><template/,
    );
  });

  it('rejects with every problem, and its line', async () => {
    const text =
      'renderView:\n  - { type: Texfield }\n  - { type: a, attributes: { href: ~~.link } }\n  - { type: Broken }';
    const Broken = () => assert.fail('No rain');
    const error = await renderToString(text, {
      data: { link: 'javascript:go()' },
      plugins: { element: { Broken } },
    }).catch((error) => error);
    assert.deepEqual(error.problems.map(({ code, line }) => `${line} ${code}`).sort(), [
      '2 unknown-type',
      '3 unsafe',
      '4 plugin',
    ]);
    assert.match(error.message, /TextField.*line 2/);
    await assert.rejects(renderToString('renderView: ['), { message: /line 1/ });
    for (const wrong of [undefined, 'site/app.yaml']) await assert.rejects(renderToString(wrong), /pass a URL/);
  });

  it('follows includes from a file, and from nothing else', async () => {
    const main = 'include: [parts/head.yaml]\nrenderView: { load: head }';
    const folder = folderWith({
      'app.yaml': main,
      'parts/head.yaml': 'templates: { head: { type: h1, content: Beds } }',
    });
    assert.deepEqual(texts(await renderToString(pathToFileURL(join(folder, 'app.yaml'))), 'h1'), ['Beds']);
    const include = [pathToFileURL(join(folder, 'parts/head.yaml')).href];
    await assert.rejects(renderToString({ include, renderView: 'x' }), { message: /URL of its file/ });
    await assert.rejects(renderToString(pathToFileURL(join(folder, 'none.yaml'))), {
      message: /none\.yaml" could not be read: there is no such file/,
    });
  });

  it("writes nothing that a site's template language would read", async () => {
    const text = '{{ a }} {% b %} {# c #} {';
    const markup = await renderToString({
      renderView: { type: 'p', attributes: { title: '~~.text' }, content: ['~~.text', '~~.text'] },
      data: { text },
    });
    assert.doesNotMatch(markup, /\{[{%#]/);
    assert.deepEqual(texts(markup, 'p'), [text + text]);
  });
});

describe('reactive-json render', () => {
  const command = (files, args, input) =>
    spawnSync(process.execPath, [join(DIST, 'cli.js'), 'render', ...args], {
      cwd: folderWith(files),
      input,
      encoding: 'utf8',
    });

  it('prints what renderToString gives', async () => {
    const args = ['app.yaml', '--data', 'data.yaml', '--lang', 'de', '--theme', 'default'];
    const { stdout, stderr, status } = command(
      { 'app.yaml': FORM, 'data.yaml': '\uFEFFtitle: 12345678901234567890' },
      args,
    );
    const markup = await renderToString(FORM, {
      data: { title: '12345678901234567890' },
      lang: 'de',
      theme: 'default',
    });
    assert.deepEqual([stdout, stderr, status], [`${markup}\n`, '', 0]);
    assert.deepEqual(texts(stdout, 'h1, p'), ['12345678901234567890', '1.234,5']);
  });

  it('reads standard input, and knows plugins', () => {
    const files = { 'plugin.mjs': 'export default { element: { Word: () => "word" } }' };
    const { stdout } = command(
      files,
      ['-', '-p', 'plugin.mjs', '-k', 'Map'],
      'renderView: { type: p, content: [{ type: Word }, { type: Map }, { type: BarChart }] }',
    );
    assert.deepEqual(texts(stdout, 'p'), ['word']);
  });

  it('names the file and the line of each problem, and prints no markup', () => {
    const files = {
      'app.yaml': 'include: [parts/a.yaml]\nrenderView:\n  - { type: Texfield }\n  - { load: a }',
      'parts/a.yaml': 'templates:\n  a: { type: Nope }',
    };
    const { stdout, stderr, status } = command(files, ['app.yaml']);
    assert.deepEqual([stdout, status], ['', 1]);
    assert.match(stderr, /^app\.yaml:3:\d+: .*"TextField"\?\nparts\/a\.yaml:2:\d+: .*"Nope".*\.\n$/);
  });

  it('says what is wrong with its files and its arguments', () => {
    const files = { 'app.yaml': FORM, 'data.json': '{\n  "a": 1\n  "b": 2\n}', 'empty.json': '' };
    for (const [args, status, message] of [
      [['none.yaml'], 1, /^none\.yaml:1:1: There is no such file/],
      [['.'], 1, /^\.:1:1: This is a folder/],
      [['app.yaml', '--data', 'data.json'], 1, /^data\.json:[23]:/],
      [['app.yaml', '--data', 'empty.json'], 1, /^empty\.json:1:1: The data must be/],
      [['app.yaml', '--theme', 'defualt'], 2, /no theme "defualt"/],
      [['app.yaml', 'app.yaml'], 2, /Name one file/],
    ]) {
      const outcome = command(files, args);
      assert.match(outcome.stderr, message);
      assert.equal(outcome.status, status);
    }
  });
});
