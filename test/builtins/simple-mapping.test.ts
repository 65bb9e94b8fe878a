import { buttons, exchange, into } from '../http/support.ts';
import { endpoint } from '../support/endpoint.ts';
import { codes, errors, expect, until } from '../support/page.ts';

async function mapReply(dataMapping, body, data = {}, plugins = undefined) {
  const api = endpoint();
  const { root } = await buttons(into(api.url, 'unused', { dataMapping }), data, { plugins });
  await exchange(api, { body });
  return root.data;
}

describe('simpleMapping', () => {
  it('copies values, empty ones too, and fills in defaults', async () => {
    const stringMap = {
      '~~.a.b': { value: 'list[0].n' },
      '~.c': { value: 'list.1' },
      d: { value: 'text' },
      e: { value: 'none', required: false, defaultValue: '~~.kept' },
      kept: { value: 'none', required: false },
    };
    const data = await mapReply(
      { simpleMapping: { stringMap } },
      { list: [{ n: 0 }, null], text: '~~.kept' },
      { kept: 1 },
    );
    expect(data).to.deep.equal({ a: { b: 0 }, c: null, d: '~~.kept', e: 1, kept: 1 });
  });

  it('adds, moves and removes', async () => {
    const stringMap = {
      a: { value: 'n', updateMode: 'add' },
      'b.0': { value: 'n', updateMode: 'move' },
      'c.0': { value: 'n', updateMode: 'remove' },
    };
    const data = await mapReply({ simpleMapping: { stringMap } }, { n: 1 }, { a: [7], b: [7, 8], c: [7, 8] });
    expect(data).to.deep.equal({ a: [7, 1], b: [8, 7], c: [8] });
  });

  const stringMap = { a: { value: 'a' }, b: { value: 'constructor' } };

  it('writes onErrorMap alone when a required value is missing', async () => {
    const onErrorMap = { error: { value: 'Sorry' }, when: { value: '~~.now' } };
    const data = await mapReply({ simpleMapping: { stringMap, onErrorMap } }, { a: 1 }, { now: 5 });
    expect([data, codes()]).to.deep.equal([{ now: 5, error: 'Sorry', when: 5 }, []]);
  });

  it('writes nothing and names the value when there is no onErrorMap', async () => {
    expect(await mapReply({ simpleMapping: { stringMap } }, { a: 1 })).to.deep.equal({});
    await until(codes, ['request']);
    expect(errors[0].message).to.include('"constructor"');
  });
});

describe('dataMapping', () => {
  it('runs plain functions, past one that throws or does not exist', async () => {
    const dataMapping = {
      broken: () => null.x,
      own: ({ config, responseData, globalDataContext, templateContext }) =>
        globalDataContext.updateData(responseData.n + templateContext.templateData.n, config.to),
    };
    const data = await mapReply(
      { nosuch: {}, broken: {}, own: { to: 'data.sum' } },
      { n: 2 },
      { n: 1 },
      { dataMapping },
    );
    expect(data).to.deep.equal({ n: 1, sum: 3 });
    await until(codes, ['unknown-action', 'plugin']);
  });
});
