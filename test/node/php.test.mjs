import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ECHO, needsPhp, servePhp } from './support/php.mjs';
import { until, visit } from './support/site.mjs';

it('PHP reads a multipart request in the shape that the manual gives', needsPhp, async (t) => {
  const send = {
    what: 'submitData',
    on: 'click',
    url: 'echo.php',
    data: '~~.bed',
    updateOnlyData: true,
    updateDataAtLocation: '~~.echo',
  };
  const bed = { yes: true, no: false, none: null, size: 2.5, tags: ['a', 'b'], empty: [], rows: [{ n: 1 }, { n: 2 }] };
  const renderView = [
    { type: 'FileField', label: 'Plan', dataLocation: '~~.bed.rows.1.plan' },
    { type: 'button', content: 'Send', actions: [send] },
  ];
  const origin = await servePhp(t, {
    'index.html': '<script type="module" src="dist/reactive-json.js"></script><reactive-json-root src="app.json">',
    'app.json': JSON.stringify({ renderView, data: { bed } }),
    'echo.php': ECHO,
  });
  const page = await visit(t, origin);
  await page
    .getByLabel('Plan')
    .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('leeks') });
  await page.click('button');
  await until(() => page.evaluate(() => document.querySelector('reactive-json-root').data.echo), {
    post: { yes: 'true', no: 'false', none: '', size: '2.5', tags: ['a', 'b'], rows: [{ n: '1' }, { n: '2' }] },
    files: { rows: { name: { 1: { plan: 'plan.txt' } }, text: { 1: { plan: 'leeks' } } } },
  });
  assert.deepEqual(page.problems, []);
});

describe('PHP reads the record of a DataForm', needsPhp, () => {
  const field = (type, path, more) => ({ type, label: path, dataLocation: `~.${path}`, ...more });
  const content = [
    field('TextField', 'owner.address.town'),
    { type: 'Repeater', dataLocation: '~.beds', newItem: {}, content: field('TextField', 'crop') },
    field('CheckBoxField', 'tools', { options: ['hoe', 'rake', 'spade'] }),
    field('CheckBoxField', 'side', { controlType: 'radio', options: ['north', 'south'] }),
    field('SelectField', 'size', { options: ['half', 'full'] }),
    field('TextField', 'shed', { actions: [{ what: 'hide', when: '~.size', is: 'full' }] }),
    field('FileField', 'papers.plan'),
    { type: 'button', content: 'Send' },
  ];
  const read = {
    post: {
      owner: { address: { town: 'Århus & co' } },
      beds: [{ crop: 'kale' }, { crop: 'leeks' }],
      tools: ['hoe', 'spade'],
      side: 'south',
      size: 'full',
    },
    files: { papers: { name: { plan: 'plan.txt' }, text: { plan: 'two beds' } } },
  };

  async function send(t, props) {
    const renderView = { type: 'DataForm', dataLocation: '~~.plot', content, ...props };
    const origin = await servePhp(t, {
      'index.html':
        '<meta charset="utf-8"><script type="module" src="dist/reactive-json.js"></script><reactive-json-root src="app.json">',
      'app.json': JSON.stringify({ renderView, data: { plot: { beds: [{ crop: 'leeks' }], shed: 'old' } } }),
      'echo.php': ECHO,
    });
    const page = await visit(t, origin);
    await page.getByLabel('town').fill('Århus & co');
    await page.getByRole('button', { name: 'Add' }).click();
    await page.getByLabel('crop').nth(1).fill('kale');
    await page.getByRole('button', { name: 'Move up' }).last().click();
    for (const name of ['hoe', 'spade', 'south']) await page.getByLabel(name).check();
    await page.getByLabel('size').selectOption('full');
    await page
      .getByLabel('plan')
      .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('two beds') });
    const [response] = await Promise.all([page.waitForResponse('**/echo.php'), page.getByText('Send').click()]);
    assert.deepEqual(page.problems, []);
    return [response.request().isNavigationRequest(), await response.json()];
  }

  it('from a native submit', async (t) => {
    const attributes = { action: 'echo.php', method: 'post', enctype: 'multipart/form-data' };
    assert.deepEqual(await send(t, { attributes }), [true, read]);
  });

  it('from a multipart request', async (t) => {
    assert.deepEqual(await send(t, { url: 'echo.php' }), [false, read]);
  });
});
