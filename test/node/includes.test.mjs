import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { DIST, scratch } from './support/site.mjs';

function check(files, ...args) {
  const cwd = scratch();
  mkdirSync(join(cwd, 'parts'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const { stdout, status } = spawnSync(process.execPath, [join(DIST, 'cli.js'), 'check', ...args], {
    cwd,
    encoding: 'utf8',
  });
  return [
    status,
    ...stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => line.match(/^[^:]+:\d+|warning/g).join(' ')),
  ];
}

it('the command reads included files from disk, and names them with their lines', () => {
  const files = {
    'app.yaml': 'include: [parts/cards.yaml, parts/gone.yaml]\nrenderView: [{ load: card }]\ntemplates: { foot: x }',
    'parts/cards.yaml':
      'templates:\n  card: [{ load: foot }]\n  spare: { type: Tabz }\ntypeDefaults:\n  Input: { lable: x }',
  };
  const wanted = [1, 'app.yaml:1', 'parts/cards.yaml:3', 'parts/cards.yaml:5 warning'];
  assert.deepEqual(check(files, 'app.yaml'), wanted);
  assert.deepEqual(check(files, '.'), wanted);
});

it('the command only warns of templates that may be in a file on a server', () => {
  const files = { 'app.yaml': 'include: [http://127.0.0.1:1/cards.yaml]\nrenderView: [{ load: card }]' };
  assert.deepEqual(check(files, 'app.yaml'), [0, 'app.yaml:1 warning', 'app.yaml:2 warning']);
});
