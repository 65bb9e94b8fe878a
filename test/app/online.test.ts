import { Join } from '../../elements/content/join.ts';
import { Chunk } from '../../src/base/chunk.ts';
import { defineElement } from '../../src/view/definitions.ts';
import { $, codes, expect, mount, texts, until } from '../support/page.ts';

describe('a document whose chunk failed to load', () => {
  it('shows when the browser is online again', async () => {
    let online = false;
    const needs = new Chunk(() => (online ? Promise.resolve({}) : Promise.reject(new Error('offline'))));
    const plugins = { element: { Late: defineElement({ ...Join, needs }) } };
    await mount({ renderView: [{ type: 'p', content: { type: 'Late', content: ['here'] } }] }, { plugins });
    expect([codes(), $('[role=alert]') !== null]).to.eql([['load'], true]);
    online = true;
    dispatchEvent(new Event('online'));
    await until(() => texts('p'), ['here']);
  });
});
