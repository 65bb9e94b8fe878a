// A loopback server and a browser, for the tests of what the build wrote.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { after } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { CHROME_ARGS, findChrome } from '../../../scripts/browser.mjs';

export const PROJECT = fileURLToPath(new URL('../../..', import.meta.url));
export const DIST = join(PROJECT, 'dist');

const TYPES = { '.js': 'text/javascript', '.html': 'text/html; charset=utf-8', '.json': 'application/json' };

let browser;
const folders = [];

after(async () => {
  await (await browser)?.close();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder outside the project, removed after the last test. */
export function scratch() {
  folders.push(mkdtempSync(join(tmpdir(), 'reactive-json-')));
  return folders.at(-1);
}

/** Runs a program and gives what it printed. If it fails, so does the test, with all of its output. */
export async function run(program, args, options) {
  try {
    return (await promisify(execFile)(program, args, { maxBuffer: 2 ** 26, ...options })).stdout;
  } catch (error) {
    error.message += `\n${error.stdout ?? ''}`;
    throw error;
  }
}

/**
 * Serves `files` (text by path), then `folders` (by the start of the path), until the test ends. `before` sees each
 * request first, and may delay it or answer it. Gives the origin.
 */
export async function serve(t, { files = {}, folders = { '/dist/': DIST }, before } = {}) {
  const read = (path) => {
    const prefix = Object.keys(folders).find((start) => path.startsWith(start));
    const file = prefix && join(folders[prefix], path.slice(prefix.length));
    return file && existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined;
  };
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://127.0.0.1').pathname.replace(/\/$/, '/index.html');
    await before?.(path, request, response);
    if (response.headersSent) return;
    const body = files[path] ?? read(path);
    response.writeHead(body === undefined ? 404 : 200, { 'content-type': TYPES[extname(path)] ?? 'text/plain' });
    response.end(body);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  t.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A blank page, closed when the test ends. Its `problems` are the uncaught errors and what the library logged. */
export async function newPage(t, options) {
  browser ??= chromium.launch({ executablePath: findChrome(), args: CHROME_ARGS });
  const page = await (await browser).newPage(options);
  t.after(() => page.close());
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.message));
  page.on('console', (message) => message.text().startsWith('[reactive-json]') && page.problems.push(message.text()));
  return page;
}

export async function visit(t, url) {
  const page = await newPage(t);
  await page.goto(url);
  return page;
}

/** Waits until `read()` deeply equals `wanted`. */
export async function until(read, wanted = true) {
  for (const deadline = Date.now() + 30_000; ; await sleep(20)) {
    try {
      return assert.deepEqual(await read(), wanted);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Waits until what the page holds in `window.weak` has been collected. */
export const collected = (page) =>
  until(() => page.evaluate(() => window.gc({ type: 'major', execution: 'async' }).then(() => !window.weak.deref())));
