import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { collected, DIST, newPage, scratch, serve, until, visit } from './support/site.mjs';

const CLASSIC = '<script src="/dist/reactive-json.classic.js"></script>';
const moduleAt = (query = '') => `<script type="module" src="/dist/reactive-json.js${query}"></script>`;
const FORM = { renderView: [{ type: 'TextField', label: 'Name', dataLocation: '~~.name' }], data: { name: 'Ada' } };

const inline = (rjBuild) =>
  `<reactive-json-root><script type="application/json">${JSON.stringify(rjBuild)}</script></reactive-json-root>`;
const open = async (t, markup) => visit(t, await serve(t, { files: { '/index.html': `<!doctype html>${markup}` } }));
const dataOf = (page) => page.locator('reactive-json-root').evaluate((root) => root.data);

/** Uses the YAML parser, expressions and Markdown, which are all chunks beside the module. */
const LAZY = `
  <reactive-json-root>
    <script type="application/yaml">
      renderView:
        - { type: TextField, label: Name, dataLocation: ~~.name }
        - { type: Markdown, content: { $expr: "'# ' + upper(~~.name)" } }
      data: { name: Ada }
    </script>
  </reactive-json-root>`;

async function lazyPartsFollow(page) {
  await until(() => page.textContent('h1'), 'ADA');
  await page.getByLabel('Name').fill('Grace');
  await until(() => page.textContent('h1'), 'GRACE');
  assert.deepEqual(page.problems, []);
}

describe('the classic script', () => {
  it('runs from a file, with nothing beside it', async (t) => {
    const folder = scratch();
    copyFileSync(join(DIST, 'reactive-json.classic.js'), join(folder, 'library.js'));
    writeFileSync(join(folder, 'page.html'), `<!doctype html><script src="library.js"></script>${LAZY}`);
    await lazyPartsFollow(await visit(t, pathToFileURL(join(folder, 'page.html')).href));
  });

  it('reads the same in any encoding, and adds one global of its own', async (t) => {
    assert.ok(readFileSync(join(DIST, 'reactive-json.classic.js')).every((byte) => byte < 128));
    const page = await open(t, `<script>window.known = Object.keys(window)</script>${CLASSIC}`);
    const added = await page.evaluate(() => Object.keys(window).filter((name) => !window.known.includes(name)));
    // Lit keeps the versions of itself that a page has loaded.
    assert.deepEqual(
      added.filter((name) => !/^known$|Versions$|^lit/.test(name)),
      ['ReactiveJson'],
    );
  });

  it('waits in the head for an inline document that is still arriving', async (t) => {
    const [start, end] = `<!doctype html>${CLASSIC}<body>${inline(FORM)}`.split('"label"');
    let reply;
    const origin = await serve(t, {
      before(path, _request, response) {
        if (path === '/index.html') (reply = response).writeHead(200, { 'content-type': 'text/html' }).write(start);
      },
    });
    const page = await newPage(t);
    await page.goto(origin, { waitUntil: 'commit' });
    await until(() => page.evaluate(() => document.querySelector('reactive-json-root')?.hasUpdated));
    reply.end(`"label"${end}`);
    assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
    assert.deepEqual(page.problems, []);
  });
});

describe('one engine for a page', () => {
  it('downloads the module once when its URL has a version', async (t) => {
    const page = await open(t, moduleAt('?ver=3') + LAZY);
    await lazyPartsFollow(page);
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    assert.equal(urls.filter((url) => url.includes('/reactive-json.js')).length, 1);
  });

  const deferred = CLASSIC.replace('<script', '<script defer');
  for (const [name, scripts] of Object.entries({
    'the classic script twice': CLASSIC + CLASSIC,
    'the module under two URLs': moduleAt('?ver=1') + moduleAt('?ver=2'),
    'the classic script, then the module': CLASSIC + moduleAt('?ver=1'),
    'the module, then the classic script': moduleAt('?ver=1') + deferred,
  })) {
    it(`shares its API and its plugins with ${name}`, async (t) => {
      const page = await open(t, scripts + LAZY);
      await lazyPartsFollow(page);
      const differing = await page.evaluate(async () => {
        const api = await import('/dist/reactive-json.js');
        const { chartjsPlugin } = await import('/dist/plugins/chartjs.js');
        const { docsPlugin } = await import('/dist/plugins/docs.js');
        api.registerPlugins(chartjsPlugin, docsPlugin, { element: { Mine: () => api.html`<mark>mine</mark>` } });
        const renderView = [{ type: 'Mine' }, { type: 'SyntaxHighlighter', language: 'json', content: '~~.code' }];
        const root = document.querySelector('reactive-json-root');
        root.rjBuild = { renderView, data: { code: '[1]' } };
        return Object.entries(window.ReactiveJson ?? api).filter(([key, value]) => api[key] !== value);
      });
      assert.deepEqual(differing, []);
      assert.equal(await page.textContent('mark'), 'mine');
      await page.locator('reactive-json-root').evaluate((root) => root.setData('code', '[2]'));
      await until(() => page.textContent('code'), '[2]');
      assert.deepEqual(page.problems, []);
    });
  }

  it('gives the same names from the module, the classic script and the package', async (t) => {
    const page = await open(t, CLASSIC);
    const names = Object.keys(await import('reactive-json-elements'));
    assert.deepEqual(await page.evaluate(() => Object.keys(window.ReactiveJson).sort()), names);
    assert.deepEqual(await page.evaluate(async () => Object.keys(await import('/dist/reactive-json.js'))), names);
  });
});

describe('a root in a static page', () => {
  it('takes the properties that were set before the library loaded', async (t) => {
    const page = await open(t, '<reactive-json-root></reactive-json-root>');
    const root = page.locator('reactive-json-root');
    await root.evaluate((root, rjBuild) => {
      const plugins = { element: { Mine: () => new Text('mine') } };
      const renderView = [...rjBuild.renderView, { type: 'mark', content: { type: 'Mine' } }];
      Object.assign(root, { maybeRawAppRjBuild: { ...rjBuild, renderView }, data: { name: 'Early' }, plugins });
      return import('/dist/reactive-json.js').then(() => root.updateComplete);
    }, FORM);
    assert.deepEqual([await page.inputValue('input'), await page.textContent('mark')], ['Early', 'mine']);
    await root.evaluate((root) => (root.data = { name: 'Late' }));
    await until(() => page.inputValue('input'), 'Late');
  });

  it('carries on when it is moved, or detached a while', async (t) => {
    const page = await open(t, `${moduleAt()}${inline(FORM)}<main></main>`);
    await page.fill('input', 'Grace');
    const control = await page.$('input');
    await page.locator('reactive-json-root').evaluate(async (root) => {
      document.querySelector('main').append(root);
      root.remove();
      await new Promise(requestAnimationFrame);
      root.setData('name', `${root.data.name} H`);
      document.querySelector('main').append(root);
    });
    await until(() => control.inputValue(), 'Grace H');
    await control.fill('Edith');
    assert.deepEqual([await dataOf(page), await page.locator('main input').count()], [{ name: 'Edith' }, 1]);
  });

  it('works inside a shadow root, and brings its rules along', async (t) => {
    const page = await open(t, `${moduleAt()}<div><template shadowrootmode="open">${inline(FORM)}</template></div>`);
    await page.getByLabel('Name').fill('Grace');
    assert.deepEqual(await dataOf(page), { name: 'Grace' });
    assert.equal(await page.locator('rj-input').evaluate((field) => getComputedStyle(field).display), 'contents');
  });

  for (const [name, script] of Object.entries({ module: moduleAt(), 'classic script': CLASSIC })) {
    it(`binds fields written in HTML, with the ${name}`, async (t) => {
      const field = '<rj-input data-location="~~.name" label="Name" name="who"></rj-input>';
      const root = `<reactive-json-root data-override='{"name": "Ada"}'>${field}</reactive-json-root>`;
      const page = await open(t, `${script}<form>${root}</form>`);
      await until(() => page.getByLabel('Name').inputValue(), 'Ada');
      await page.getByLabel('Name').fill('Grace');
      assert.deepEqual(await dataOf(page), { name: 'Grace' });
      assert.equal(await page.evaluate(() => new FormData(document.forms[0]).get('who')), 'Grace');
    });
  }

  it('is collected once it is removed, timers and listeners notwithstanding', async (t) => {
    const actions = [{ what: 'setData', on: 'hashchange', path: '~~.seen', value: true }];
    const renderView = [
      { type: 'DelayedActions', interval: 10, delayedActions: [], content: 'ticking', actions },
      { type: 'DataSync', path: '~~.item' },
      { type: 'style', content: 'p { margin: 0 }' },
      {
        type: 'SchemaFields',
        schema: { required: ['lease'], properties: { shed: { properties: { roof: { type: 'string' } } } } },
      },
      { type: 'CheckBoxField', dataLocation: '~~.dug', options: [{ label: { type: 'b', content: 'Dug' } }] },
      { load: 'unbound', with: { given: 1 } },
      ...FORM.renderView,
    ];
    const templates = { unbound: { type: 'TextField', dataLocation: '~.notGiven' } };
    const page = await open(
      t,
      moduleAt() + inline({ renderView, templates, data: { item: { submission_url: '/', data: {} } } }),
    );
    await until(() => page.evaluate(() => /ticking.*roof/s.test(document.body.innerText)));
    await page.evaluate(() =>
      (window.weak = new WeakRef(document.querySelector('reactive-json-root'))).deref().remove(),
    );
    await collected(page);
  });
});
