import { $, $$, errors, expect, mount, texts } from '../../support/page.ts';

const show = (text) => mount({ renderView: [{ type: 'Markdown', content: '~~.text' }], data: { text } });

describe('Markdown as people write it', () => {
  it('drops a byte-order mark', async () => {
    await show('\uFEFF# Title');
    expect(texts('h1')).to.deep.equal(['Title']);
  });

  for (const tag of ['script', 'TITLE', 'style', 'textarea', 'xmp', 'plaintext', 'template']) {
    it(`shows <${tag}> as text, and goes on`, async () => {
      await show(`<${tag}> first, *a*\n\nthen <${tag}> and x<y, *b*\n\n<div><${tag}></div>\n\n*c*`);
      expect($('rj-markdown').textContent.split(`<${tag}>`).length).to.equal(4);
      expect($('rj-markdown').textContent).to.contain('x<y');
      expect([texts('em'), $$(`rj-markdown ${tag}`), errors]).to.deep.equal([['a', 'b', 'c'], [], []]);
    });
  }
});
