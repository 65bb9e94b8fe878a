// Serves demo/dist/ under /dist/, and demo/pages/ at the top.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';

const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
  '.yaml': 'text/yaml',
};

/** No part starts with a dot, so no path leads out of the two folders. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export async function serveFile(request, response) {
  const path = request.url.replace(/\?.*/, '').replace(/^\/$/, '/index.html');
  const type = PLAIN_PATH.test(path) && TYPES[extname(path)];
  const file = type && new URL(`..${path.startsWith('/dist/') ? '' : '/pages'}${path}`, import.meta.url);
  const content = file && (await readFile(file).catch(() => undefined));
  response.writeHead(content ? 200 : 404, {
    'content-type': `${content ? type : 'text/plain'}; charset=utf-8`,
    'cache-control': 'no-cache',
  });
  response.end(content || 'There is no such page.');
}
