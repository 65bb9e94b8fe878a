import { morphElements } from '@hotwired/turbo';
import { Idiomorph } from 'idiomorph';
import { $, $$, click, codes, expect, mount, mountHtml, texts, type, until, write } from '../support/page.ts';

const inline = (rjBuild, more = '') =>
  `<reactive-json-root>${more}<script type="application/json">${JSON.stringify(rjBuild)}</script></reactive-json-root>`;

const GREETING = {
  renderView: ['Hi ', { type: 'TextField', dataLocation: '~~.name' }, { type: 'p', content: '~~.name' }],
  data: { name: 'Ada' },
};

const sizes = (...options) =>
  `<reactive-json-root data-override='{"size": "M"}'><rj-select-field name="size" label="Size">${options
    .map((option) => `<option>${option}</option>`)
    .join('')}</rj-select-field></reactive-json-root>`;

const MORPHS = {
  Turbo: (markup) => morphElements($('div'), Object.assign(document.createElement('div'), { innerHTML: markup })),
  idiomorph: (markup) => Idiomorph.morph($('div'), markup, { morphStyle: 'innerHTML' }),
};

for (const [name, morph] of Object.entries(MORPHS)) {
  describe(`a morph by ${name}`, () => {
    it('leaves one live view with the current data', async () => {
      const markup = inline(GREETING, '<i slot="loading">Wait</i>');
      const root = await mountHtml(`<div>${markup}</div>`);
      for (const typed of ['Adam', 'Adamm']) {
        await type('input', 'm');
        morph(markup);
        await root.updateComplete;
        expect(texts('p')).to.eql([typed]);
        expect($$('input').map(({ value }) => value)).to.eql([typed]);
        expect($('i').hidden).to.equal(true);
      }
      expect(codes()).to.eql([]);
    });

    it('keeps a node of the view that it made into one of the page', async () => {
      const root = await mountHtml(`<div>${inline(GREETING)}</div>`);
      morph(inline(GREETING).replace('</script>', '</script><!-- note --><p>Note</p><!-- end -->'));
      await write(root, 'name', 'Bo');
      expect(texts('p')).to.eql(['Note', 'Bo']);
    });

    it('gives a field written in HTML its control back, with the new options', async () => {
      const root = await mountHtml(`<div>${sizes('S', 'M')}</div>`);
      await write(root, 'size', 'S');
      for (const options of [
        ['S', 'M'],
        ['XS', 'S', 'M'],
      ]) {
        morph(sizes(...options));
        await until(() => texts('select option'), options);
        expect(texts('option')).to.eql(options);
        expect(texts('label')).to.eql(['Size']);
        expect($('select').value).to.equal('S');
      }
    });
  });
}

describe('a field of a document', () => {
  it('comes back when it is emptied, or loses its control', async () => {
    await mount(GREETING);
    for (const strip of [() => $('rj-input').replaceChildren(), () => $('input').remove()]) {
      strip();
      await until(() => $$('input').length, 1);
      await type('input', '!');
    }
    expect(texts('p')).to.eql(['Ada!!']);
  });
});

const uncommented = (element) => (element.innerHTML = element.innerHTML.replace(/<!--.*?-->/g, ''));

const COPIES = {
  cloneNode: () => $('div').replaceWith($('div').cloneNode(true)),
  'markup without comments': () => uncommented($('div')),
};

for (const [name, copy] of Object.entries(COPIES)) {
  describe(`a copy by ${name}`, () => {
    it('has one view, and what the author wrote around it', async () => {
      const root = await mountHtml(`<div>${inline(GREETING).replace('</script>', '</script>Before. ')}</div>`);
      root.append('After.', document.createElement('hr'));
      await root.updateComplete;
      copy();
      await write($('reactive-json-root'), 'name', 'Bo');
      $('script').remove();
      expect($('div').textContent.replace(/\s/g, '')).to.equal('Before.After.HiBo');
      expect($$('hr, input').length).to.equal(2);
      expect(codes()).to.eql([]);
    });

    it('keeps the options of a field written in HTML', async () => {
      await mountHtml(`<div>${sizes('S &amp; =', 'M')}</div>`);
      copy();
      await $('reactive-json-root').updateComplete;
      expect(texts('option')).to.eql(['S & =', 'M']);
      expect($('select').value).to.equal('M');
    });

    it('has no dead popover, and one view of a subroot', async () => {
      const renderView = [
        { type: 'button', content: 'More', actions: [{ what: 'popover', body: 'Details' }] },
        { type: 'ReactiveJsonSubroot', rjOptions: { rjBuild: GREETING } },
      ];
      await mountHtml(`<div>${inline({ renderView })}</div>`);
      await click('button');
      await until(() => $$('[popover]').length, 1);
      copy();
      expect($$('[popover]').length).to.equal(0);
      await until(() => texts('p'), ['Ada']);
      expect(codes()).to.eql([]);
    });
  });
}

describe('a root whose children are replaced by their own markup', () => {
  it('has one view', async () => {
    const root = await mountHtml(inline(GREETING));
    uncommented(root);
    await write(root, 'name', 'Bo');
    expect(texts('p')).to.eql(['Bo']);
  });
});

const font = (textContent) => Object.assign(document.createElement('font'), { textContent });

const TRANSLATORS = {
  'in one step': (text) => text.replaceWith(font(text.data)),
  'in two steps': (text) => (text.before(font(text.data)), text.remove()),
  'joining neighbours': (text) => {
    if (text.previousSibling?.localName === 'font') text.previousSibling.firstChild.data += text.data;
    else text.before(font(text.data));
    text.remove();
  },
};

for (const [name, replace] of Object.entries(TRANSLATORS)) {
  describe(`a page translated ${name}`, () => {
    async function translate(root) {
      const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      const found = [];
      while (walker.nextNode()) if (walker.currentNode.data.trim()) found.push(walker.currentNode);
      found.forEach(replace);
      await root.updateComplete;
    }

    it('has text, labels, options and text components that follow the data', async () => {
      const root = await mount(`
        renderView:
          - { type: p, content: ['Dear ', ~~.name, '!'] }
          - { type: p, content: { type: Join, content: [~~.name, x], separator: '-' } }
          - { type: SelectField, label: ~~.name, dataLocation: ~~.pick, options: [{ label: ~~.name, value: 1 }] }
        data: { name: Ada }`);
      for (const name of ['Bo', 'Cy']) {
        await translate(root);
        await write(root, 'pick', name);
        await write(root, 'name', name);
        expect(texts('p, label, option')).to.eql([`Dear ${name}!`, `${name}-x`, name, name]);
      }
    });

    it('moves and removes rows that start and end with text', async () => {
      const root = await mount(`
        renderView: [{ type: p, content: [{ type: Switch, content: ~~.rows, singleOption: { load: row } }, .] }]
        templates: { row: [~.id, { type: b, content: '=' }, ;] }
        data: { rows: [{ id: a }, { id: b }, { id: c }] }`);
      for (const ids of ['cab', 'cdb', 'd', '']) {
        await translate(root);
        await write(
          root,
          'rows',
          [...ids].map((id) => ({ id })),
        );
        expect(texts('p')).to.eql([ids.replace(/./g, '$&=;') + '.']);
      }
    });
  });
}

describe('a root in a frame', () => {
  it('takes its styles along, there and back', async () => {
    const style = { type: 'style', content: ['p { order: ', '~~.order', ' }'] };
    const root = await mount({ renderView: [style, ...GREETING.renderView], data: { order: 1 } });
    const page = root.parentNode;
    const frame = page.appendChild(document.createElement('iframe'));
    frame.srcdoc = '<p></p>';
    await new Promise((loaded) => (frame.onload = loaded));
    for (const [parent, order] of [
      [frame.contentDocument.body, 2],
      [page, 3],
    ]) {
      parent.append(root);
      await write(root, 'order', order);
      const styleOf = (selector) => root.ownerDocument.defaultView.getComputedStyle(root.querySelector(selector));
      expect([styleOf('p').order, styleOf('rj-input').display]).to.eql([String(order), 'contents']);
    }
    expect(frame.contentWindow.getComputedStyle(frame.contentDocument.querySelector('p')).order).to.equal('0');
  });
});

describe('a list where text belongs', () => {
  it('shows its texts and numbers, as text', async () => {
    const root = await mount({
      renderView: [{ type: 'p', content: '~~.list' }],
      data: { list: ['~~.a', 0, null, ['<b>']] },
    });
    expect([texts('p'), codes()]).to.eql([['~~.a0<b>'], []]);
    await write(root, 'list', ['a', {}]);
    expect([texts('p'), codes()]).to.eql([[''], ['bad-value']]);
  });
});
