import { endpoint } from '../support/endpoint.ts';
import { addRoot, codes, errors, expect, mount, texts, until } from '../support/page.ts';

/** Serves files by name under one address, each when it is asked for. Gives that address, and the names asked for. */
function site(files) {
  const api = endpoint();
  const asked = [];
  const serve = async (count) => {
    while (asked.length < count) {
      const request = await api.next();
      const name = request.url.slice(api.url.length + 1);
      asked.push(name);
      await request.reply(name in files ? { body: files[name] } : { status: 404 });
    }
  };
  return { url: api.url, asked, serve, api };
}

describe('include', () => {
  it('merges files by rank, relative to the one that names them, once each though they form a circle', async () => {
    const { url, asked, serve } = site({
      'main.yaml':
        'include: [parts/a.yaml, parts/b.yaml]\nrenderView: [{ load: one }, { load: two }, { load: three }, { type: p, content: [~~.x, ~~.y] }]\ntemplates: { one: { type: p, content: main } }\ndata: { x: 1 }',
      'parts/a.yaml':
        'include: [c.json, b.yaml]\ntemplates: { one: a, two: { type: p, content: a } }\ndata: { x: 2, y: 2 }\nrenderView: [never]',
      'parts/b.yaml':
        'include: [a.yaml, ../main.yaml]\ntemplates: { two: { type: p, content: b } }\ntypeDefaults: { p: { attributes: { class: fine } } }',
      'parts/c.json': '{ "templates": { "three": { "type": "p", "content": "c" } }, "data": { "y": 3 } }',
    });
    addRoot({ rjBuildUrl: `${url}/main.yaml` });
    await serve(4);
    await until(() => texts('p.fine'), ['main', 'b', 'c', '12']);
    expect([asked.length, codes()]).to.deep.equal([4, []]);
  });

  it('names the file and the line of a mistake, and costs only its templates when it fails', async () => {
    const { url, serve } = site({
      'a.yaml': 'include: [gone.yaml]\ntemplates:\n  bad: { type: Tabz }',
      'b.yaml': 'templates:\n  x: [1,\n  y: {',
    });
    addRoot({
      rjBuild: {
        include: [`${url}/a.yaml`, `${url}/b.yaml`],
        renderView: [{ load: 'bad' }, { type: 'p', content: 'shown' }],
      },
    });
    await serve(3);
    await until(
      () =>
        errors.map(({ code, file, line }) => [code, file.split('/').at(-1), code === 'parse' ? line > 1 : line]).sort(),
      [
        ['load', 'a.yaml', 1],
        ['parse', 'b.yaml', true],
        ['unknown-type', 'a.yaml', 3],
      ],
    );
    expect(texts('p')).to.deep.equal(['shown']);
  });

  it('obeys allowed-origins, stops at 100 files, and is nothing but a list of texts', async () => {
    const { url, api } = site({});
    await api.always({ body: {} });
    await mount({ include: ['http://127.0.0.1:1/a.yaml'], renderView: [] }, { allowedOrigins: '' });
    await mount({ include: Array.from({ length: 101 }, (_, at) => `${url}/${at}`), renderView: [] });
    await mount({ include: [{ type: 'p' }], renderView: [] });
    expect([codes(), (await api.requests()).length]).to.deep.equal([['unsafe', 'limit'], 100]);
  });
});
