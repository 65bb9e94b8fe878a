import { endpoint } from '../support/endpoint.ts';
import { $, click, codes, expect, mount, texts, until, write } from '../support/page.ts';

const button = (url) => ({
  type: 'button',
  content: 'Go',
  actions: [{ what: 'fetchData', on: 'click', url, allowConcurrent: true }],
});
const page = (url, n, row = 'p') => ({
  renderView: [button(url), { type: 'details', content: { load: 'row' } }],
  templates: { row: { type: row, content: '~~.n' } },
  data: { n },
});

describe('a reply with the same views', () => {
  it('changes only the data', async () => {
    const api = endpoint();
    const root = await mount(page(api.url, 1));
    let ready = 0;
    await api.always({ body: page(api.url, 2) });
    root.addEventListener('rj-ready', () => ready++);
    $('details').open = true;
    $('button').focus();
    $('button').click();
    await until(() => [texts('p'), ready], [['2'], 1]);
    expect([$('details').open, document.activeElement.localName, codes()]).to.eql([true, 'button', []]);
  });

  it('is a new document if only a template differs', async () => {
    const api = endpoint();
    await mount(page(api.url, 1));
    await api.always({ body: page(api.url, 2, 'b') });
    await click('button');
    await until(() => texts('b'), ['2']);
  });

  it('is a new document if a map has its views in another order', async () => {
    const api = endpoint();
    const [go, a, b] = [button(api.url), { type: 'p', content: 'A' }, { type: 'p', content: 'B' }];
    await mount({ renderView: { go, a, b } });
    await api.always({ body: JSON.stringify({ renderView: { go, b, a } }) });
    await click('button');
    await until(() => texts('p'), ['B', 'A']);
  });

  it('lets a DataSync save the edit that was waiting', async () => {
    const [api, save] = [endpoint(), endpoint()];
    const withNote = (note) => ({
      renderView: [button(api.url), { type: 'DataSync', path: '~~.record', idleDelay: 60_000 }],
      data: { record: { submission_url: save.url, data: { note } } },
    });
    const root = await mount(withNote('old'));
    await api.always({ body: withNote('theirs') });
    await write(root, 'record.data.note', 'mine');
    await click('button');
    expect((await save.next()).json.data).to.eql({ note: 'mine' });
    expect(document.activeElement.localName).to.equal('button');
  });

  it('runs its additionalDataSource', async () => {
    const [api, source] = [endpoint(), endpoint()];
    await mount(page(api.url, 1));
    await source.always({ body: '3' });
    await api.always({ body: { ...page(api.url, 2), additionalDataSource: [{ src: source.url, path: '~~.n' }] } });
    await click('button');
    await until(() => texts('p'), ['3']);
  });
});
