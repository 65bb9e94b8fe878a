import { endpoint } from '../support/endpoint.ts';
import { $, addRoot, codes, errors, expect, mount, texts, until } from '../support/page.ts';
import { BAD_REPLIES, pause } from './support.ts';

let api, spare;
beforeEach(() => void ([api, spare] = [endpoint(), endpoint()]));

const app = (additionalDataSource, data = {}) => ({
  renderView: [{ type: 'p', content: '~~.name' }],
  additionalDataSource,
  data,
});

describe('additionalDataSource', () => {
  it('runs the blocking sources side by side, then shows the view, then runs the others', async () => {
    const root = addRoot({
      rjBuild: app([
        { src: [spare.url, { param: 'of', value: '~.name' }], path: 'later', method: 'post' },
        { src: api.url, blocking: true },
        { src: `${api.url}/list`, blocking: true, path: '~~.list' },
      ]),
    });
    const blocking = [await api.next(), await api.next()];
    await blocking[0].reply({ body: { name: 'Ada' } });
    await pause();
    expect([$('p'), await spare.requests()]).to.deep.equal([null, []]);
    await blocking[1].reply({ body: { name: 'Ada' } });
    await root.updateComplete;
    expect(texts('p')).to.deep.equal(['Ada']);
    expect(await spare.next()).to.include({ url: `${spare.url}?of=Ada`, method: 'POST', text: '' });
  });

  for (const [name, [reply, message]] of Object.entries(BAD_REPLIES)) {
    it(`reports ${name}, and waits for the fallback`, async () => {
      await api.always(reply);
      await spare.always({ body: '"spare"' });
      const fallbackDataSource = { src: spare.url, path: 'name' };
      const root = await mount(app([{ src: api.url, path: 'v', blocking: true, fallbackDataSource }], { v: 1 }));
      expect([root.data, codes()]).to.deep.equal([{ v: 1, name: 'spare' }, ['request']]);
      expect(errors[0].message).to.match(message);
    });
  }

  it('falls back, with no error, when a required segment is missing', async () => {
    await spare.always({ body: { name: 'spare' } });
    const src = [api.url, { segment: '~~.id', required: true }];
    await mount(app({ src, blocking: true, fallbackDataSource: { src, fallbackDataSource: { src: spare.url } } }));
    expect([texts('p'), codes(), await api.requests()]).to.deep.equal([['spare'], [], []]);
  });

  it('refuses to merge a list into the root, and does not fall back for that', async () => {
    await api.always({ body: [1] });
    const root = await mount(app([{ src: api.url, blocking: true, fallbackDataSource: { src: spare.url } }]));
    expect([root.data, codes(), await spare.requests()]).to.deep.equal([{}, ['request'], []]);
  });

  it('uses path only if its mapping fails', async () => {
    await api.always({ body: { a: 1 } });
    const source = (value, path) => ({
      src: api.url,
      blocking: true,
      path,
      dataMapping: { simpleMapping: { stringMap: { mapped: { value } } } },
    });
    const root = await mount(app([source('a', 'unused'), source('b', 'whole')]));
    expect(root.data).to.deep.equal({ mapped: 1, whole: { a: 1 } });
  });

  it('runs again for a new dataOverride, and drops the reply to the old one', async () => {
    const root = await mount(app([{ src: [api.url, '/', '~~.id'] }], { id: 1 }));
    const old = await api.next();
    root.dataOverride = { id: 2 };
    const fresh = await api.next();
    await old.reply({ body: { old: true } });
    await fresh.reply({ body: { name: fresh.url.at(-1) } });
    await until(() => root.data, { id: 2, name: '2' });
    expect(codes()).to.deep.equal([]);
  });

  it('reports a source that is malformed, and shows the view', async () => {
    await mount(app(['/text', { path: 'v' }], { name: 'shown' }));
    expect([texts('p'), codes()]).to.deep.equal([['shown'], ['bad-value', 'bad-value']]);
  });
});
