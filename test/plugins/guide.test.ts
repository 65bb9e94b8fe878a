import { load } from 'js-yaml';
import * as api from '../../elements/index.ts';
import { chartjsPlugin } from '../../elements/plugins/chartjs/index.ts';
import { docsPlugin } from '../../elements/plugins/docs/index.ts';
import { $, $$, click, codes, expect, mount, texts, until } from '../support/page.ts';

async function blocks(page, language) {
  const text = await (await fetch(`/docs/${page}.md`)).text();
  return [...text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);
}

/** Runs the block of the guide that declares a name, and gives what it declared. */
async function example(name) {
  const code = (await blocks('plugins', 'js')).find((block) => block.split(' ')[1] === name);
  return { [name]: new Function(...Object.keys(api), `${code}; return ${name}`)(...Object.values(api)) };
}

describe('the examples of the guide to plugins', () => {
  it('Card', async () => {
    const [code] = await blocks('plugins', 'js');
    new Function(...Object.keys(api), code.replace(/^import .*/, ''))(...Object.values(api));
    await mount({
      renderView: load((await blocks('plugins', 'yaml'))[0]),
      data: { bed: { name: 'East', crop: 'Kale' } },
    });
    expect(texts('.bed > *')).to.deep.equal(['East', 'Kale']);
  });

  it('Stepper and Spoiler', async () => {
    const element = { ...(await example('Stepper')), ...(await example('Spoiler')) };
    await mount('renderView: { type: Spoiler, content: { type: Stepper, label: Rows, dataLocation: ~~.n } }', {
      plugins: { element },
    });
    await click('button');
    await click('button:last-child');
    await until(() => texts('output'), ['1']);
  });

  it('Shortcut, sortData and external', async () => {
    const root = await mount(
      `
      renderView:
        type: button
        attributeTransforms: [{ what: external }]
        actions: [{ what: shortcut, key: s }, { what: sortData, on: focus, path: ~~.list }]
      data: { list: [b, a] }`,
      {
        plugins: {
          action: await example('Shortcut'),
          reaction: await example('sortData'),
          attributeTransformer: await example('external'),
        },
      },
    );
    dispatchEvent(new KeyboardEvent('keydown', { key: 's', altKey: true }));
    await until(() => [root.data.list, $('button').getAttribute('rel')], [['a', 'b'], 'noreferrer']);
  });

  it('Gallery and Item', async () => {
    const photos = [...'abcdefg'].map((alt) => ({ alt }));
    await mount(
      { renderView: { type: 'Gallery', photos: '~~.photos' }, data: { photos } },
      { plugins: { element: await example('Gallery'), pagination: await example('Item') } },
    );
    await until(() => texts('[aria-current=false]'), ['Page 2']);
    await click('[aria-current=false]');
    await until(() => $$('img').map(({ alt }) => alt), ['g']);
  });
});

describe('the examples of the docs and chart plugins', () => {
  it('render with no error', async () => {
    const nodes = (await blocks('docs-and-charts', 'yaml')).flatMap((block) => load(block));
    const renderView = nodes.filter(({ type }) => type !== 'Mermaid');
    await mount({ renderView, data: { harvest: [{ month: 'May', kg: 2 }] } }, { plugins: [docsPlugin, chartjsPlugin] });
    await until(() => [texts('dd em'), $('input')?.value, $$('canvas').length, codes()], [['cm'], '30', 1, []]);
  });
});
