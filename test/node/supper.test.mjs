// The gallery's form in two languages, by keyboard alone.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import { answerApi } from '../../demo/server/api.mjs';
import { DIST, PROJECT, serve, until, visit } from './support/site.mjs';
import { activate, assertAccessible, tabTo } from './support/user.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Supper</title>
  <script type="module" src="/dist/reactive-json.js"></script>
  <main><h1>Village hall</h1><h2>Bookings</h2>
  <reactive-json-root theme="default" src="/examples/supper.yaml"></reactive-json-root></main>`;

it('the form in two languages changes its texts and its direction, and keeps what was typed', async (t) => {
  const origin = await serve(t, {
    files: { '/index.html': PAGE },
    folders: { '/dist/': DIST, '/examples/': join(PROJECT, 'demo/pages/examples') },
    before: (path, request, response) => path.startsWith('/api/') && answerApi(request, response),
  });
  const page = await visit(t, origin);
  const button = (name) => page.getByRole('button', { name });
  const messages = () => page.locator('.rj-field-error:visible').allTextContents();
  const notes = () => page.locator('form').getByRole('status').allTextContents();
  const typed = () => page.getByRole('textbox').evaluateAll((inputs) => inputs.map(({ value }) => value));
  const layout = (target = page.locator('form')) =>
    target.evaluate((element) => [element.closest('[lang]').lang, getComputedStyle(element).direction]);
  async function enter(label, text) {
    await tabTo(page.getByLabel(label).last());
    await page.keyboard.type(text);
  }
  async function switchLanguage() {
    await page.getByRole('radio', { checked: true }).focus();
    await page.keyboard.press('ArrowDown');
  }

  await until(notes, ['On Saturday, September 25, 2027', '1 seat']);
  assert.deepEqual(await layout(), ['en', 'ltr']);
  await enter('Email', 'supper');
  await enter('Name', 'Guest one');
  await activate(button('Add a guest'));
  await until(async () => (await notes())[1], '2 seats');
  await activate(button('Book for €37.00'));
  await until(messages, ['Give an address with an @ in it.', 'This is needed for the booking.']);
  await assertAccessible(page);

  await switchLanguage();
  await until(layout, ['ar', 'rtl']);
  await until(messages, ['أدخل عنوان بريد إلكتروني صحيحًا.', 'هذا الحقل مطلوب للحجز.']);
  assert.deepEqual(await typed(), ['supper', 'Guest one', '']);
  const [day, seats] = await notes();
  // Which digits plain Arabic takes depends on the browser's version.
  assert.match(day, /^يوم السبت، (25|٢٥) سبتمبر/);
  assert.equal(seats, 'مقعدان');
  assert.doesNotMatch(await page.locator('form').ariaSnapshot(), /Add|Remove|Move|Row|Book/);
  await assertAccessible(page);

  await enter('البريد الإلكتروني', 'supper@example.com');
  await enter('الاسم', 'ضيف');
  await activate(button('إضافة ضيف'));
  await until(async () => /^[3٣] مقاعد$/.test((await notes())[1]));
  await activate(button('إزالة').last());
  await activate(button(/^احجز مقابل .*(37|٣٧).*€/));
  assert.deepEqual(await layout(page.getByText('تم حجز مقاعدك.')), ['ar', 'rtl']);

  await switchLanguage();
  await until(layout, ['en', 'ltr']);
  await until(async () => (await notes())[1], '2 seats');
  assert.deepEqual(await typed(), ['supper@example.com', 'Guest one', 'ضيف']);
  assert.deepEqual(page.problems, []);
});
