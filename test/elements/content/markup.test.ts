import { $, $$, click, codes, expect, mount, texts, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes } from '../widgets/looks.ts';

const show = (type, text, more = {}) => mount({ renderView: { type, content: '~~.text', ...more }, data: { text } });
const tags = (selector) => $$(`${selector} *`).map(({ localName }) => localName);

describe('Markdown', () => {
  it('is GitHub-flavoured, and accessible', async () => {
    const root = await show(
      'Markdown',
      '# Jobs\n\n- [x] ~~Dig~~\n- [ ] Sow\n\n| Bed | Crop |\n| - | - |\n| 1 | Leek |\n\n> Soon\n\n```js\na < b\n```',
    );
    expect(texts('h1, del, td, blockquote, pre > .language-js')).to.deep.equal([
      'Jobs',
      'Dig',
      '1',
      'Leek',
      'Soon',
      'a < b',
    ]);
    expect($$('input:disabled').map(({ checked }) => checked)).to.deep.equal([true, false]);
    await expectAccessibleInBothSchemes(root);
  });

  it('follows its text, and keeps its DOM while that stays', async () => {
    const root = await show('Markdown', '*one*', { attributes: { title: '~~.title' } });
    const emphasis = $('em');
    await write(root, 'title', 'Note');
    expect($('div[title=Note] em') === emphasis).to.equal(true);
    await write(root, 'text', '**two**');
    expect(texts('em, strong')).to.deep.equal(['two']);
    await write(root, 'text', null);
    expect([tags('rj-markdown'), codes()]).to.deep.equal([['div'], []]);
  });

  it('keeps a long word and a wide table inside a narrow page', async () => {
    const word = 'Long'.repeat(30);
    await show('Markdown', `# ${word}\n\n| ${word} |\n| - |`, { attributes: { style: { width: 200 } } });
    expect($('div').scrollWidth).to.equal(200);
  });

  it('joins the pieces of a list, and reads no reference in them', async () => {
    await show('Markdown', '~~.text', { content: ['**', '~~.text', '**'] });
    expect(texts('strong')).to.deep.equal(['~~.text']);
  });

  it('has its reactions on all of its text', async () => {
    const root = await show('Markdown', 'One\n\nTwo', {
      actions: [{ what: 'setData', on: 'click', path: '~~.hit', value: 1 }],
    });
    await click($$('p')[1]);
    expect(root.data.hit).to.equal(1);
  });

  for (const [name, text, left] of [
    ['handlers', '<b onclick="window.ran = 1">x</b>', '<p><b>x</b></p>'],
    ['script links', '[x](javascript:void(0))', '<p><a>x</a></p>'],
    ['custom elements', '<div><reactive-json-root src="/x"></reactive-json-root></div>', '<div></div>'],
    ['controls', '<form><input name="role"><button>Go</button></form>', 'Go'],
    ['a fixed position', '<div style="position: fixed; color: red">x</div>', '<div style="color: red;">x</div>'],
  ]) {
    it(`drops ${name}`, async () => {
      await show('Markdown', text);
      expect(
        $('rj-markdown')
          .innerHTML.replace(/<!--.*?-->/g, '')
          .trim(),
      ).to.equal(left);
    });
  }

  it('reports an object, and text that is nested without end', async () => {
    const root = await show('Markdown', { type: 'b' });
    await write(root, 'text', `${'>'.repeat(300)} deep`);
    await until(codes, ['bad-value', 'limit']);
    expect(tags('rj-markdown')).to.deep.equal([]);
  });
});

describe('PreformattedMarkup', () => {
  const markup = '<p>A <b>bold</b> <a href="#plan">link</a><script>window.ran = 1</script></p>';

  for (const [name, more, kept, text] of [
    ['the usual tags, and drops others with their content', {}, ['p', 'b'], 'A bold'],
    ['more tags when asked', { additionalAllowedTags: ['a'] }, ['p', 'b', 'a'], 'A bold link'],
    ['only the tags listed', { htmlTagAllowList: ['p', 'A'] }, ['p', 'a'], 'A  link'],
    ['no script, even when listed', { additionalAllowedTags: ['script'] }, ['p', 'b'], 'A bold'],
  ]) {
    it(`keeps ${name}`, async () => {
      await show('PreformattedMarkup', markup, more);
      expect([tags('rj-preformatted-markup'), texts('p'), window.ran]).to.deep.equal([kept, [text], undefined]);
    });
  }

  it('filters attributes, and follows the data', async () => {
    const root = await show('PreformattedMarkup', '', { additionalAllowedTags: ['a'] });
    await write(root, 'text', 'Go <a class="far" href=" JavaScript:void 0" onclick="void 0">on</a> &amp; on');
    expect([root.textContent, $('a').getAttributeNames()]).to.deep.equal(['Go on & on', ['class']]);
  });
});
