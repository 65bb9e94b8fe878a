import { endpoint } from '../../support/endpoint.ts';
import { $, click, codes, expect, mount, texts, type, until, write } from '../../support/page.ts';

const editor = {
  renderView: [
    { type: 'TextField', dataLocation: '~~.plant.name', inputAttributes: { id: 'name' } },
    { type: 'TextField', dataLocation: '~~.draft', inputAttributes: { id: 'draft' } },
  ],
};
const subroot = (rjOptions, more = {}) => ({ type: 'ReactiveJsonSubroot', rjOptions, ...more });
const editing = (more) => ({
  renderView: [subroot({ maybeRawAppRjBuild: editor, dataOverride: { plant: '~~.chosen' } }, more)],
  data: { chosen: { name: 'Fern' } },
});

describe('ReactiveJsonSubroot', () => {
  it('resolves the references of its document in its own data', async () => {
    await mount({
      renderView: [subroot({ rjBuild: { renderView: [{ type: 'p', content: '~~.a' }], data: { a: 'inner' } } })],
      data: { a: 'outer' },
    });
    expect(texts('p')).to.deep.equal(['inner']);
  });

  it('keeps its writes to itself, and starts over when its override changes', async () => {
    const root = await mount(editing());
    await type('#name', 's');
    await write(root, 'unrelated', 1);
    expect([root.data.chosen.name, $('#name').value]).to.deep.equal(['Fern', 'Ferns']);
    await write(root, 'chosen.name', 'Moss');
    expect($('#name').value).to.equal('Moss');
  });

  it('shares writes to linked data, and keeps what is only its own meanwhile', async () => {
    const root = await mount(editing({ sharedUpdates: true }));
    await type('#draft', 'mine');
    await type('#name', 'ery');
    expect([root.data, $('#draft').value]).to.deep.equal([{ chosen: { name: 'Fernery' } }, 'mine']);
    await write(root, 'chosen.name', 'Fern');
    expect($('#name').value).to.equal('Fern');
  });

  it('shares a removal with the right item under a DataFilter', async () => {
    const list = {
      renderView: [{ type: 'button', content: 'x', actions: [{ what: 'removeData', on: 'click', path: '~~.rows.0' }] }],
    };
    const root = await mount({
      renderView: {
        type: 'DataFilter',
        filters: [{ subjectsWithProperty: 'n', whenFilterableData: 'n', '>': 1 }],
        content: subroot({ rjBuild: list, dataOverride: { rows: '~~.rows' } }, { sharedUpdates: true }),
      },
      data: { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] },
    });
    await click('button');
    expect(root.data.rows).to.deep.equal([{ n: 1 }, { n: 3 }]);
  });

  it('takes all its options from one reference', async () => {
    const root = await mount({
      renderView: [subroot('~~.options')],
      data: { options: { maybeRawAppRjBuild: 'renderView: [{ type: p, content: one }]' } },
    });
    await until(() => texts('p'), ['one']);
    await write(root, 'options', 'nonsense');
    await until(() => texts('p'), []);
  });

  it("loads from a URL with its own headers, not the outer root's", async () => {
    const api = endpoint();
    await api.always({ body: { renderView: [{ type: 'p', content: 'far' }] } });
    await mount(
      { renderView: [subroot({ rjBuildUrl: api.url, headersForRjBuild: { 'x-inner': 1 } })] },
      { headersForRjBuild: { 'x-outer': '1' } },
    );
    const [{ headers }] = await api.requests();
    expect([texts('p'), headers['x-inner'], headers['x-outer']]).to.deep.equal([['far'], '1', undefined]);
  });

  it('inherits the allowed origins', async () => {
    const elsewhere = location.origin.replace('127.0.0.1', 'localhost') + endpoint().url;
    await mount({ renderView: [subroot({ rjBuildUrl: elsewhere })] }, { allowedOrigins: location.origin });
    await until(codes, ['unsafe']);
  });

  it('lets events bubble to the outer document', async () => {
    const inner = subroot({ rjBuild: { renderView: [{ type: 'button', content: 'go' }] } });
    const root = await mount({
      renderView: [
        { type: 'div', content: inner, actions: [{ what: 'setData', on: 'click', path: 'heard', value: true }] },
      ],
    });
    await click('button');
    expect(root.data).to.deep.equal({ heard: true });
  });

  it('stops a document that holds itself twice', async () => {
    const again = subroot({ rjBuild: '~~.self', dataOverride: { self: '~~.self' } });
    await mount({ renderView: [again], data: { self: { renderView: [again, again] } } });
    await until(() => [...new Set(codes())], ['limit']);
  });
});
