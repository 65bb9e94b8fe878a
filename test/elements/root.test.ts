import { endpoint } from '../support/endpoint.ts';
import { $, addRoot, click, codes, expect, mount, mountHtml, texts, until, write } from '../support/page.ts';

const showing = (data) => ({ renderView: [{ type: 'p', content: '~~.a' }], data });

function record(root, type) {
  const details = [];
  root.addEventListener(type, (event) => details.push(event.detail));
  return details;
}

describe("a root's document", () => {
  it('may be an object, JSON or YAML, under either name', async () => {
    for (const properties of [
      { rjBuild: showing({ a: 1 }) },
      { rjBuild: JSON.stringify(showing({ a: 2 })) },
      { maybeRawAppRjBuild: 'renderView: { type: p, content: 3 }' },
    ]) {
      await addRoot(properties).updateComplete;
    }
    expect(texts('p')).to.deep.equal(['1', '2', '3']);
  });

  it('may be an indented child script, beside other children', async () => {
    await mountHtml(`<reactive-json-root><b>mine</b><script type="text/yaml">
      renderView:
        - { type: p, content: inline }
    </script></reactive-json-root>`);
    expect(texts('b, p')).to.deep.equal(['mine', 'inline']);
  });

  it('shows once in a root that was copied as markup', async () => {
    const root = await mountHtml(`<reactive-json-root><h1>Kept</h1>
      <script type="application/yaml">renderView: [{ type: p, content: once }]</script>
    </reactive-json-root>`);
    await mountHtml(root.outerHTML);
    expect(texts('h1, p')).to.deep.equal(['Kept', 'once']);
  });

  it('loads with its method and headers, hiding the loading child once it shows', async () => {
    const api = endpoint();
    const loaded = mountHtml(
      `<reactive-json-root src="${api.url}" method="post" headers='{"x-team": "a"}'><i slot="loading">…</i></reactive-json-root>`,
    );
    const request = await api.next();
    expect([request.method, request.headers['x-team'], request.text, $('i').checkVisibility()]).to.deep.equal([
      'POST',
      'a',
      '{}',
      true,
    ]);
    await request.reply({ body: showing({ a: 'here' }) });
    await loaded;
    expect([texts('p'), $('i').checkVisibility()]).to.deep.equal([['here'], false]);
  });

  it('is the newest that was asked for', async () => {
    const api = endpoint();
    const root = addRoot({ rjBuildUrl: `${api.url}/old` });
    const old = await api.next();
    root.rjBuildUrl = `${api.url}/new`;
    await (await api.next()).reply({ body: showing({ a: 'new' }) });
    await old.reply({ body: showing({ a: 'old' }) });
    await root.updateComplete;
    expect([texts('p'), codes()]).to.deep.equal([['new'], []]);
  });

  it('says why it cannot be shown, until one can', async () => {
    const api = endpoint();
    await api.always({ status: 404 });
    const root = addRoot({ rjBuildUrl: api.url });
    await until(() => /404/.test($('[role=alert]').textContent));
    root.rjBuild = showing({ a: 1 });
    await root.updateComplete;
    expect([$('[role=alert]'), codes()]).to.deep.equal([null, ['load']]);
  });

  it('stays, with its data, when an equal one is assigned', async () => {
    const root = await mount(showing({ a: 1 }));
    const ready = record(root, 'rj-ready');
    await write(root, 'a', 2);
    ready.length = 0;
    root.rjBuild = showing({ a: 1 });
    await root.updateComplete;
    expect([texts('p'), ready]).to.deep.equal([['2'], []]);
  });
});

describe("a root's data", () => {
  it('is announced once for each batch, after the view shows it', async () => {
    const root = addRoot({ rjBuild: showing({ a: 1 }) });
    const [ready, changes] = [record(root, 'rj-ready'), record(root, 'rj-change')];
    root.addEventListener('rj-change', () => changes.push(texts('p')));
    await root.updateComplete;
    root.setData('a', 2);
    await write(root, '~~.b.c', 3);
    await write(root, 'a', 2);
    expect([ready.length, root.getData('b.c'), changes]).to.deep.equal([
      1,
      3,
      [{ data: { a: 2, b: { c: 3 } }, paths: ['a', 'b.c'] }, ['2']],
    ]);
  });

  it('can be assigned, silently, keeping the DOM', async () => {
    const root = await mount(showing({ a: 1 }));
    const [changes, paragraph, before] = [record(root, 'rj-change'), $('p'), root.data];
    root.data = { a: 1 };
    expect(root.data).to.equal(before);
    root.data = Object.freeze({ a: 2 });
    await root.updateComplete;
    expect([paragraph.textContent, changes]).to.deep.equal(['2', []]);
  });

  it('takes back a snapshot that the host edited in place, each place apart from its copies', async () => {
    const root = await mount(`
renderView:
  - { type: p, content: [~~.user.name, ~~.draft.name], actions: [{ what: setData, on: click, path: draft, value: ~~.user }] }
data: { user: { name: a } }`);
    await click('p');
    await until(() => texts('p'), ['aa']);
    const state = root.data;
    state.draft.name = 'b';
    root.data = state;
    await root.updateComplete;
    expect(texts('p')).to.deep.equal(['ab']);
  });

  it('shares the branches that did not change between snapshots', async () => {
    const root = await mount({ data: { rows: [{ n: 1 }, { n: 2 }] } });
    const before = root.data;
    await write(root, 'rows.0.n', 3);
    expect([before.rows[0].n, root.data === root.data, root.data.rows[1] === before.rows[1]]).to.deep.equal([
      1,
      true,
      true,
    ]);
  });

  it("is the document's own when data-override is not JSON, which is reported", async () => {
    await mountHtml(`<reactive-json-root data-override="{a: 1}">
      <script type="application/json">{ "renderView": { "type": "p", "content": "~~.a" }, "data": { "a": 2 } }</script>
    </reactive-json-root>`);
    await until(() => [texts('p'), codes()], [['2'], ['bad-value']]);
  });

  it('starts over with a new dataOverride, and not with an equal one', async () => {
    const root = await mount(showing({ a: 1, b: 1 }), { dataOverride: { a: 2 } });
    await write(root, 'a', 3);
    const seen = [];
    for (const override of [{ a: 2 }, { a: 4 }, undefined]) {
      root.dataOverride = override;
      await root.updateComplete;
      seen.push(root.data);
    }
    expect(seen).to.deep.equal([{ a: 3 }, { a: 4 }, { a: 1, b: 1 }]);
  });

  it('keeps what was assigned and written before the document came', async () => {
    const api = endpoint();
    const root = addRoot({ rjBuildUrl: api.url, data: { a: 'early' } });
    const request = await api.next();
    root.setData('b', 'typed');
    await request.reply({ body: showing({ a: 'own', c: 1 }) });
    await root.updateComplete;
    expect(root.data).to.deep.equal({ a: 'early', b: 'typed' });
  });

  it('stops a host that answers every change with another', async () => {
    const root = await mount(showing({ a: 0 }));
    root.addEventListener('rj-change', () => root.setData('a', root.data.a + 1));
    root.setData('a', 1);
    await until(codes, ['limit']);
  });
});
