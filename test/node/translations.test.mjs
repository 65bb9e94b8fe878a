import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { DIST, scratch } from './support/site.mjs';

it('the command reports broken messages, and warns of missing ones', () => {
  const cwd = scratch();
  const lines = [
    'include: [de.yaml]',
    'translations:',
    '  en: { a: A, b: B }',
    '  de-AT: { b: B }',
    'renderView:',
    '  - { type: TextField, dataLocation: ~~.a, label: { $t: a, type: x } }',
    '  - { $t: c }',
  ];
  writeFileSync(join(cwd, 'app.yaml'), lines.join('\n'));
  writeFileSync(join(cwd, 'de.yaml'), 'translations:\n  de:\n    rj.next: Weiter\n    a: "{"');
  const { stdout, status } = spawnSync(process.execPath, [join(DIST, 'cli.js'), 'check', 'app.yaml'], {
    cwd,
    encoding: 'utf8',
  });
  const found = stdout.trim().split('\n');
  assert.deepEqual([status, found.length], [1, 3], stdout);
  assert.match(found[0], /^app.yaml:7.*warning.*No language has the message "c"/);
  assert.match(found[1], /^de.yaml:2.*warning.*"de" lacks the message "b"/);
  assert.match(found[2], /^de.yaml:4.*"a" cannot be used/);
});
