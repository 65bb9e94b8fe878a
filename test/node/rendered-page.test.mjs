// Rendered markup in a page: with no script, with a late one, and with hostile data.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderToString } from '../../dist/server.js';
import { ECHO, needsPhp, servePhp } from './support/php.mjs';
import { newPage, serve, until, visit } from './support/site.mjs';

const MODULE = '<script type="module" src="/dist/reactive-json.js"></script>';
const field = (type, path, more) => ({ type, label: path, dataLocation: `~.${path}`, ...more });

async function site(rjBuild, { head = '', theme } = {}) {
  const root = `<reactive-json-root src="app.json" theme="${theme}">${await renderToString(rjBuild, { theme })}</reactive-json-root>`;
  const page = `<!doctype html><meta charset="utf-8">${head}<div><ul><li>${root}</li></ul></div><footer>End</footer>`;
  return { '/index.html': page, '/app.json': JSON.stringify(rjBuild) };
}

const start = (page) =>
  page.evaluate(() =>
    import('/dist/reactive-json.js').then(() => document.querySelector('reactive-json-root').updateComplete),
  );

it('a DataForm posts to PHP with scripts switched off', needsPhp, async (t) => {
  const content = [
    field('TextField', 'owner.town'),
    { type: 'Repeater', dataLocation: '~.beds', content: field('TextField', 'crop') },
    field('CheckBoxField', 'tools', { options: ['hoe', 'rake', 'spade'] }),
    field('CheckBoxField', 'side', { controlType: 'radio', options: ['north', 'south'] }),
    field('SelectField', 'size', { options: ['half', 'full'] }),
    field('SelectField', 'days', { options: ['Sat', 'Sun'], multiple: true }),
    field('TextAreaField', 'note'),
    field('TextField', 'unseen', { inputAttributes: { required: true }, actions: [{ what: 'visuallyHide' }] }),
    field('AutocompleteField', 'keeper', { src: '/keepers' }),
    {
      type: 'SchemaFields',
      dataLocation: '~.more',
      schema: { type: 'object', properties: { age: { type: 'integer' } } },
    },
    { type: 'button', content: 'Send' },
  ];
  const plot = {
    beds: [{ crop: 'leeks' }],
    tools: ['hoe'],
    side: 'south',
    size: 'full',
    days: ['Sun'],
    note: '\nwet',
    keeper: 7,
    more: { age: 3 },
  };
  const renderView = {
    type: 'DataForm',
    dataLocation: '~~.plot',
    attributes: { action: 'echo.php', method: 'post' },
    content,
  };
  const origin = await servePhp(t, {
    ...(await site({ renderView, data: { plot } }, { head: MODULE })),
    'echo.php': ECHO,
  });
  const page = await newPage(t, { javaScriptEnabled: false });
  await page.goto(origin);
  await page.getByLabel('town').fill('Århus & co');
  await page.getByLabel('spade').check();
  assert.equal(await page.getByLabel('unseen').isVisible(), false);
  const [response] = await Promise.all([page.waitForResponse('**/echo.php'), page.getByText('Send').click()]);
  const changed = {
    owner: { town: 'Århus & co' },
    tools: ['hoe', 'spade'],
    note: '\r\nwet',
    keeper: '7',
    more: { age: '3' },
  };
  assert.deepEqual((await response.json()).post, { ...plot, ...changed, unseen: '' });
});

describe('a script that comes late', () => {
  const rjBuild = {
    renderView: [
      { type: 'h1', content: 'Plots' },
      { type: 'Markdown', content: 'Dug **twice** a year.' },
      { type: 'BsAlert', content: 'Water is off.' },
      { type: 'div', attributes: { style: { height: 900 } } },
      field('TextField', 'name', { help: 'As on the gate.' }),
      { type: 'output', content: { $expr: "'Hello ' + ~~.name" } },
      { type: 'div', attributes: { style: { height: 200 } } },
    ],
    data: { name: '' },
  };

  /** Notes each frame that differs from the one before. */
  function watchFrames() {
    window.looks = [];
    window.shifts = 0;
    new PerformanceObserver((list) => (window.shifts += list.getEntries().length)).observe({ type: 'layout-shift' });
    (function look() {
      const tops = [...document.querySelectorAll('h1, strong, .alert, input, .rj-field-help, footer')].map(
        (each) => each.getBoundingClientRect().top,
      );
      const frame = JSON.stringify([tops, scrollY, document.activeElement.localName]);
      if (window.looks.at(-1) !== frame) window.looks.push(frame);
      requestAnimationFrame(look);
    })();
  }

  it('changes no frame and loses no key, though each file comes in its own time', async (t) => {
    const held = [];
    const before = (path) => path.startsWith('/dist/') && new Promise((release) => held.push(release));
    const page = await newPage(t);
    await page.goto(await serve(t, { files: await site(rjBuild, { head: MODULE, theme: 'default' }), before }), {
      waitUntil: 'commit',
    });
    await page.getByLabel('name').click();
    await page.keyboard.type('[]');
    await page.keyboard.press('ArrowLeft');
    await page.evaluate(watchFrames);
    let typed = '';
    await until(async () => {
      held.shift()?.();
      await page.keyboard.type('a');
      typed += 'a';
      return page.locator('[data-rj-rendered]').count();
    }, 0);
    await page.keyboard.type('z');
    await until(() => page.textContent('output'), `Hello [${typed}z]`);
    await page.evaluate(() => new Promise((next) => requestAnimationFrame(() => requestAnimationFrame(next))));
    assert.deepEqual(await page.evaluate(() => [window.looks.length, window.shifts]), [1, 0]);
    assert.deepEqual(page.problems, []);
  });

  it('leaves the markup while a part of the library is missing, and takes over once that comes', async (t) => {
    let online = false;
    const before = (path, _, response) => !online && path.includes('/markup') && response.writeHead(503).end();
    const page = await visit(t, await serve(t, { files: await site(rjBuild, { head: MODULE }), before }));
    await page.locator('.rj-alert').waitFor();
    await page.getByLabel('name').fill('kept');
    online = true;
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await until(() => page.textContent('output'), 'Hello kept');
    assert.equal(await page.locator('.rj-alert, [data-rj-rendered]').count(), 0);
  });

  it('waits for the end of a word that an input method is making', async (t) => {
    const held = [];
    const before = (path) => path === '/app.json' && new Promise((release) => held.push(release));
    const page = await visit(t, await serve(t, { files: await site(rjBuild, { head: MODULE }), before }));
    await until(() => held.length, 1);
    await page.getByLabel('name').click();
    const input = await page.context().newCDPSession(page);
    await input.send('Input.imeSetComposition', { text: 'にわ', selectionStart: 2, selectionEnd: 2 });
    held[0]();
    await page.waitForLoadState('networkidle');
    await input.send('Input.insertText', { text: '庭' });
    await until(() => page.textContent('output'), 'Hello 庭');
  });

  it('lets a click end that has begun', async (t) => {
    const page = await visit(
      t,
      await serve(t, { files: await site({ renderView: field('CheckBoxField', 'dug', { options: [{}] }) }) }),
    );
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.getByLabel('dug').hover();
    await page.mouse.down();
    const started = start(page);
    await page.waitForResponse('**/takeover-*.js');
    await until(() => page.evaluate(() => !!document.querySelector('[data-rj-view]')));
    await page.mouse.up();
    await page.clock.resume();
    await started;
    assert.deepEqual(await page.$eval('reactive-json-root', ({ data }) => data), { dug: true });
  });

  it('lays what was typed over an older draft', async (t) => {
    const content = [{ type: 'Draft', key: 'plot' }, field('TextField', 'name'), field('TextField', 'town')];
    const page = await visit(
      t,
      await serve(t, { files: await site({ renderView: { type: 'DataForm', url: '/plots', content } }) }),
    );
    await start(page);
    for (const label of ['name', 'town']) await page.getByLabel(label).fill('drafted');
    await page.reload();
    await page.getByLabel('name').fill('typed');
    await start(page);
    await until(() => page.$eval('reactive-json-root', ({ data }) => data), { name: 'typed', town: 'drafted' });
  });

  it('has its styles under a strict policy, once it has taken over', async (t) => {
    const head = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; require-trusted-types-for 'script'">${MODULE}`;
    const renderView = [
      { type: 'style', content: 'h1 { color: rgb(1, 2, 3) }' },
      { type: 'h1', content: 'Plots' },
      field('TextField', 'name'),
    ];
    const page = await visit(t, await serve(t, { files: await site({ renderView }, { head }) }));
    await until(() => page.$eval('h1', (title) => getComputedStyle(title).color), 'rgb(1, 2, 3)');
    assert.deepEqual(page.problems, []);
  });
});

it('a script that comes before the end of the markup waits for it', async (t) => {
  const files = await site(
    { renderView: [field('TextField', 'a'), field('TextField', 'b')] },
    { head: '<script src="/dist/reactive-json.classic.js"></script>' },
  );
  const text = files['/index.html'];
  const middle = text.lastIndexOf('<rj-input');
  let finish;
  const before = (path, _, response) => {
    if (path !== '/index.html') return;
    response.writeHead(200, { 'content-type': 'text/html' }).write(text.slice(0, middle));
    finish = () => response.end(text.slice(middle));
  };
  const page = await newPage(t);
  const origin = await serve(t, { files, before });
  await Promise.all([page.waitForResponse('**/app.json'), page.goto(origin, { waitUntil: 'commit' })]);
  await page.getByLabel('a').fill('typed');
  finish();
  await until(() => page.$eval('reactive-json-root', ({ data }) => data), { a: 'typed' });
  assert.equal(await page.locator('input').count(), 2);
});

it('data stays text, wherever it is shown', async (t) => {
  const text = `\n"'></textarea></title></style></iframe></select></pre><!--<img src=x>&amp;\r`;
  const styles = [
    'a; position: fixed',
    'var(--a); position: fixed',
    'a{} position: fixed',
    'a\\',
    'url(a") ; position: fixed; b: ")',
  ];
  const files = await site({
    renderView: [
      { type: 'style', content: ['p::after { content: "', '~~.css', '" }'], attributes: { media: '~~.media' } },
      { type: 'style', content: '~~.imports' },
      ...['p', 'pre', 'title', 'textarea'].map((type) => ({
        type,
        attributes: { class: 'text', title: '~~.text' },
        content: '~~.text',
      })),
      { type: 'iframe', content: '~~.text' },
      { type: 'svg', content: { type: 'title', attributes: { class: 'text', title: '~~.text' }, content: '~~.text' } },
      { type: 'SelectField', dataLocation: '~~.text', dynamicOptions: '~~.options' },
      { type: 'Markdown', content: '~~.code' },
      ...styles.map((_, at) => ({
        type: 'i',
        attributes: { style: { '--a': `~~.styles.${at}`, width: `~~.styles.${at}` } },
      })),
    ],
    data: {
      text,
      css: '</style><img src=x>',
      media: 'all, "><img src=x>',
      imports: '@import "/imported.css"; p { color: rgb(1, 2, 3) }',
      options: [{ label: text, value: text }],
      code: '`</code><img src=x>`',
      styles,
    },
  });
  const asked = [];
  const page = await visit(t, await serve(t, { files, before: (path) => asked.push(path) }));
  const found = await page.evaluate(() => {
    const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
    return {
      images: document.images.length,
      texts: all('.text', ({ title, textContent }) => title ?? textContent).concat(
        all('.text:not(textarea), option', (each) => each.textContent),
      ),
      chosen: document.querySelector('select').value,
      paragraph: all('p.text', (each) => [getComputedStyle(each).color, getComputedStyle(each, '::after').content]),
      positions: [...new Set(all('i', (each) => getComputedStyle(each).position))],
      code: all('code', (each) => each.textContent),
    };
  });
  assert.deepEqual(found, {
    images: 0,
    texts: Array(10).fill(text),
    chosen: text,
    paragraph: [['rgb(1, 2, 3)', '"</style><img src=x>"']],
    positions: ['static'],
    code: ['</code><img src=x>'],
  });
  assert.ok(!asked.includes('/imported.css'));
});

it('a view that HTML cannot spell stays in its root, and lies as it will', async (t) => {
  const tag = (type, ...content) => ({ type, content });
  const box = (text) => ({ type: 'span', attributes: { class: 'box' }, content: text });
  const rows = { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } };
  const renderView = [
    tag('p', box('a'), field('TextField', 'inParagraph'), box('b'), tag('p', box('c'))),
    tag('ul', tag('li', tag('div', tag('li', box('d'))), box('e'))),
    tag('h2', tag('h3', box('f')), box('g')),
    tag('a', tag('a', box('h')), box('i')),
    tag('form', tag('form', box('j')), field('TextField', 'inForm')),
    tag('table', tag('tbody', rows, tag('tr', tag('td', box('k')), field('TextField', 'inRow')))),
    tag('select', { ...rows, singleOption: { load: 'option' } }),
    tag('div', tag('body', box('l')), box('m')),
  ];
  const templates = { row: tag('tr', tag('td', box('~.name'))), option: tag('option', '~.name') };
  const files = await site(
    { renderView, templates, data: { rows: [{ name: 'one' }, { name: 'two' }] } },
    { head: '<style>body body { margin: 0 }</style>' },
  );
  const page = await visit(t, await serve(t, { files }));
  const look = () =>
    page.$$eval('reactive-json-root :is(.box, input, select), footer', (elements) =>
      elements.map((each) =>
        [each.textContent, ...['x', 'y'].map((side) => Math.round(each.getBoundingClientRect()[side]))].join(' '),
      ),
    );
  const rendered = await look();
  await start(page);
  assert.deepEqual([rendered, page.problems], [await look(), []]);
});
