import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { createInterface } from 'node:readline';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { CHROME_ARGS, findChrome } from '../../scripts/browser.mjs';

let blocker, server, url, browser, context, page, logged;

async function until(read, wanted) {
  for (const deadline = Date.now() + 20_000; ; await sleep(25)) {
    try {
      return assert.deepEqual(await read(), wanted);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const post = (path, body) => fetch(url + path, { method: 'POST', body });

describe('the demo', () => {
  before(async () => {
    blocker = createServer().listen(0, '127.0.0.1');
    await once(blocker, 'listening');
    server = spawn(process.execPath, ['demo/server/start.mjs'], {
      env: { ...process.env, PORT: String(blocker.address().port) },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    for await (const line of createInterface(server.stdout)) if ((url = /http:\S+/.exec(line)?.[0])) break;
    browser = await chromium.launch({ executablePath: findChrome(), args: CHROME_ARGS });
  });

  after(async () => {
    server?.kill();
    blocker?.close();
    await browser?.close();
  });

  beforeEach(async () => {
    context = await browser.newContext();
    page = await context.newPage();
    logged = [];
    page.on('pageerror', (error) => logged.push(error.message));
    page.on('console', (message) => message.type() === 'error' && logged.push(message.text()));
  });

  afterEach(() => context.close());

  it('takes another port when its own is taken', () => {
    assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
    assert.notEqual(Number(new URL(url).port), blocker.address().port);
  });

  it('serves only its own files, and refuses bad requests', async () => {
    for (const path of [
      '/../../scripts/install.mjs',
      '/dist/../../eslint.config.mjs',
      '/%2e%2e/dist/playground.js',
      '/api/x',
    ]) {
      const [response] = await once(get({ host: '127.0.0.1', port: new URL(url).port, path }), 'response');
      assert.equal(response.resume().statusCode, 404, path);
    }
    for (const body of ['{', 'null', '{"lines":[null]}'])
      assert.equal((await post('api/orders', body)).status, 400, body);
    assert.equal((await post('api/suppers', '{"guests":[]}')).status, 400);
    assert.equal((await post('api/notes/big', ' '.repeat(1_000_001))).status, 413);
  });

  it('totals an order, shows what the page and the server refuse, and places it', async () => {
    await page.goto(url);
    const order = page.locator('#order');
    const messages = () => order.locator('.rj-field-error:visible').allTextContents();
    const submit = () => order.getByRole('button', { name: 'Place the order' }).click();
    await order.getByLabel('Email').fill('orders@example.com');
    await order.getByLabel('Stoneware cup').fill('3');
    await order.getByLabel('Delivery').selectOption('post');
    await until(() => order.getByLabel('Total').textContent(), '€80.20');
    await submit();
    await until(messages, ['Sold in packs of 2.']);
    await order.getByLabel('Stoneware cup').fill('4');
    await order.getByLabel('teapot').fill('5');
    await submit();
    await until(messages, ['Only 3 in stock.']);
    await order.getByLabel('teapot').fill('3');
    await until(messages, []);

    await page.route('**/api/orders', (route) => route.abort(), { times: 1 });
    await submit();
    await order.getByText('could not be sent').waitFor();
    await submit();
    await order.getByText(/Your order is number T-\d+/).waitFor();
    assert.equal(await order.getByText('could not be sent').count(), 0);
  });

  it('answers the admin screen, from a deep link to an edit and a deletion', async () => {
    await page.goto(url);
    const admin = page.locator('#admin');
    const first = admin.locator('tbody tr').first();
    await admin.getByRole('link', { name: 'nuts' }).click();
    await admin.getByText('Parts found: 56').waitFor();
    await first.getByRole('button', { name: 'Edit' }).click();
    await page.getByRole('dialog').getByLabel('Stock').fill('9000');
    await page.getByRole('button', { name: 'Save' }).click();
    await first.getByText('9000').waitFor();
    await first.getByRole('button', { name: 'Delete' }).click();
    await page.getByRole('button', { name: 'OK', exact: true }).click();
    await admin.getByText('Parts found: 55').waitFor();
    assert.equal(await admin.getByText('9000').count(), 0);
    assert.deepEqual(logged, []);
  });

  it('books a stall with a file, once its name is free', async () => {
    await page.goto(url);
    const stall = page.locator('#stall');
    const press = (name) => stall.getByRole('button', { name }).click();
    await stall.getByLabel('Name of the stall').fill('Honey Pot');
    await stall.getByLabel('Email').fill('stall@example.com');
    await stall.getByLabel('We cook').check();
    await press('Next');
    await stall.getByLabel('Heat').selectOption('Gas');
    await stall.getByLabel('certificate').setInputFiles('demo/pages/icon.svg');
    await press('Next');
    await stall.getByLabel('Product').fill('Waffles');
    await stall.getByLabel('Price').fill('3');
    await press('Submit');
    await stall.getByText('Another stall has this name.').waitFor();
    await stall.getByLabel('Name of the stall').fill('Waffle Hut');
    for (const name of ['Next', 'Next', 'Submit']) await press(name);
    await page.getByText('Your stall is booked.').waitFor();
  });

  it('follows a stream, which the keyboard pauses and resumes', async () => {
    await page.goto(url);
    const dashboard = page.locator('#dashboard');
    const newest = () => dashboard.locator('reactive-json-root').evaluate(({ data }) => data.now.id);
    await until(() => dashboard.locator('.bars span').count(), 30);
    const streamEnded = page.waitForEvent('requestfailed', (request) => request.url().endsWith('/readings'));
    await dashboard.getByRole('button', { name: 'Pause' }).press('Enter');
    await Promise.all([streamEnded, dashboard.getByText('Paused').waitFor()]);
    const last = await newest();
    await page.keyboard.press('Space');
    await until(async () => (await newest()) > last, true);
    assert.equal(await dashboard.getByRole('status').textContent(), 'Live');
    assert.match((await dashboard.locator('dd').allTextContents()).join(), /^\d+ W,\d+ W,\d+ %$/);
    assert.equal(await dashboard.locator('.bars span').count(), 30);
    assert.deepEqual(logged, []);
  });

  it('saves, adds and deletes notes', async () => {
    await page.goto(url);
    const notes = page.locator('#notes .note');
    await page.getByRole('button', { name: 'Add a note' }).click();
    await notes.nth(2).getByLabel('Title').fill('Seeds to sow');
    await notes.nth(2).getByText('Saved').waitFor();
    await notes.first().getByRole('button', { name: 'Delete' }).click();
    await until(() => notes.count(), 2);
    await page.reload();
    const titles = () => notes.getByLabel('Title').evaluateAll((inputs) => inputs.map(({ value }) => value));
    await until(titles, ['Bicycle', 'Seeds to sow']);
    assert.deepEqual(logged, []);
  });

  it('runs its plugin', async () => {
    await page.goto(url);
    await page.getByRole('group', { name: 'Old railway line' }).getByLabel('5 stars').click();
    await page.getByText('12 stars in all. Old railway line leads.').waitFor();
  });

  for (const colorScheme of ['light', 'dark']) {
    it(`fits a phone and is accessible in ${colorScheme} mode`, async () => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width: 320, height: 700 });
      for (const [path, ready] of [
        ['', 'main:has(#admin td button):has(#apiary .rj-repeater-row input):has(#supper form):has(.bars span) .note'],
        ['playground.html', '#data >> text=servings'],
      ]) {
        await page.goto(url + path);
        await page.locator(ready).first().waitFor();
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
        await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
        const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
        );
      }
    });
  }

  describe('its playground', () => {
    const preview = () => page.frameLocator('iframe').locator('reactive-json-root');
    const written = (tab = page) => tab.locator('#editor .cm-line').allTextContents();
    const open = () => page.goto(`${url}playground.html`);
    async function write(text) {
      await page.locator('#editor .cm-content').press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    }

    it('opens each example of the gallery, with no problem', async () => {
      for (const example of ['order', 'stall', 'apiary', 'supper', 'admin', 'dashboard', 'notes', 'plugin']) {
        await page.goto(url);
        await page.locator(`#${example}`).getByText('Open in the playground').click();
        await preview().getByRole('button').first().waitFor();
        assert.equal(await page.getByLabel('Example').inputValue(), example);
        assert.equal(await page.locator('#problems').textContent(), '');
      }
    });

    it('follows the text and the data', async () => {
      await open();
      await write('renderView: [{ type: TextField, label: Colour, dataLocation: ~~.colour }]');
      await preview().getByLabel('Colour').fill('teal');
      await page.locator('#data').getByText('colour: teal').waitFor();
      assert.deepEqual(logged, []);
    });

    it('marks a mistake on its line until it is mended', async () => {
      await open();
      await write('renderView:\n  - fine\n  - { $expr: summ(1) }');
      await page.getByRole('button', { name: /Line 3.*did you mean.*sum/i }).click();
      assert.equal(await page.locator('.cm-line:has(.cm-lintRange-error)').textContent(), '  - { $expr: summ(1) }');
      await page.keyboard.press('End');
      await page.keyboard.insertText('\n bad: [');
      await preview().getByRole('alert').waitFor();
      await write('renderView: [mended]');
      await preview().getByText('mended').waitFor();
      assert.equal(await page.locator('#problems button, .cm-lintRange').count(), 0);
    });

    it('keeps edits through a reload, another example and another tab, until they are reset', async () => {
      await open();
      await write('renderView: [mine]');
      await page.reload();
      await until(written, ['renderView: [mine]']);
      await page.getByLabel('Example').selectOption('order');
      await preview().getByText('Place the order').waitFor();
      await page.getByLabel('Example').selectOption('hello');
      await until(written, ['renderView: [mine]']);

      const other = await context.newPage();
      await other.goto(page.url());
      await until(() => written(other), ['renderView: [mine]']);
      await write('renderView: [newer]');
      await until(() => written(other), ['renderView: [newer]']);

      page.once('dialog', (dialog) => dialog.accept());
      await page.getByRole('button', { name: 'Reset' }).click();
      await preview().getByText('Pancakes').waitFor();
    });

    it('asks before leaving when the browser stores nothing', async () => {
      await page.addInitScript(() => Object.defineProperty(window, 'localStorage', { value: undefined }));
      await open();
      await write('renderView: [mine]');
      await page.getByText('Not saved').waitFor();
      const asked = page.waitForEvent('dialog').then((dialog) => dialog.dismiss());
      await page.getByRole('link', { name: 'Gallery' }).click({ noWaitAfter: true });
      await asked;
      assert.deepEqual(await written(), ['renderView: [mine]']);
    });

    it('outlives a document that redirects', async () => {
      await open();
      await write('renderView: [{ type: p, actions: [{ what: redirect, to: /nowhere }] }]');
      await page.frameLocator('iframe').getByText('There is no such page.').waitFor();
      await write('renderView: [back]');
      await preview().getByText('back').waitFor();
    });
  });
});
