// What someone does with a keyboard alone, and what a screen reader needs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT } from './site.mjs';

export const hasFocus = (target) => target.evaluate((element) => element === document.activeElement);

export async function tabTo(target) {
  await target.waitFor();
  for (let presses = 0; !(await hasFocus(target)); presses++) {
    assert.ok(presses < 80, `Tab does not reach ${target}.`);
    await target.page().keyboard.press('Tab');
  }
}

export async function activate(target) {
  await tabTo(target);
  await target.page().keyboard.press('Enter');
}

export async function assertAccessible(page) {
  await page.evaluate(readFileSync(join(PROJECT, 'node_modules/axe-core/axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}
