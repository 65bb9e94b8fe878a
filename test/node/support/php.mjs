// PHP's own server, for the tests of what a real back end reads.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { DIST, scratch, until } from './site.mjs';

export const needsPhp = { skip: spawnSync('php', ['-v']).status !== 0 && 'needs php-cli' };

/** Answers with what PHP made of a form: its fields, and the names and contents of its files. */
export const ECHO = `<?php
  $files = array_map(function ($file) {
    $contents = [$file['tmp_name']];
    array_walk_recursive($contents, function (&$path) { $path = $path ? file_get_contents($path) : ''; });
    return ['name' => $file['name'], 'text' => $contents[0]];
  }, $_FILES);
  header('Content-Type: application/json');
  echo json_encode(['post' => $_POST, 'files' => $files]);`;

export async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Serves some files, by name, and /dist/ until the test ends. Gives the origin. */
export async function servePhp(t, files) {
  const folder = scratch();
  symlinkSync(DIST, join(folder, 'dist'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const address = `127.0.0.1:${await freePort()}`;
  const server = spawn('php', ['-S', address, '-t', folder], { stdio: 'ignore' });
  t.after(() => server.kill());
  await until(() =>
    fetch(`http://${address}/dist/reactive-json.js`).then(
      ({ ok }) => ok,
      () => false,
    ),
  );
  return `http://${address}`;
}
