import { sendKeys } from '@web/test-runner-commands';
import { $, $$, addRoot, click, errors, expect, mount, mountHtml, texts, until, write } from '../../support/page.ts';
import { expectAccessibleInBothSchemes, shows } from './looks.ts';

describe('the debug panel', () => {
  const rjBuild = { renderView: [{ type: 'p', content: 'View' }, { type: 'Nonesuch' }], data: { name: 'Ada' } };

  it('shows the live data and the diagnostics under the view', async () => {
    const root = await mountHtml(
      `<reactive-json-root debug><script type="application/json">${JSON.stringify(rjBuild)}</script></reactive-json-root>`,
    );
    await write(root, 'name', '<b>Grace</b>');
    expect(JSON.parse($('.rj-debug pre').textContent)).to.deep.equal({ name: '<b>Grace</b>' });
    expect(root.innerText).to.match(/View[^]*unknown-type.*Nonesuch/);
    await expectAccessibleInBothSchemes(root);
  });

  it('reports a misspelt property once, with its line, and only in debug mode', async () => {
    const root = addRoot({
      rjBuild: 'renderView:\n  - type: TextField\n    lable: Name\n  - { type: BsBadge, contnet: New }',
    });
    await root.updateComplete;
    expect(errors).to.deep.equal([]);
    root.debugMode = true;
    await until(() => shows('did you mean "label"? (line 3') && shows('did you mean "content"? (line 4'));
    root.rjBuild = { renderView: [{ type: 'p', atributes: {} }] };
    await until(() => shows('did you mean "attributes"?'));
    expect(errors.length).to.equal(3);
  });

  it('can be switched on and off, and knows what was raised before', async () => {
    const root = await mount(rjBuild);
    const view = $('p');
    for (const debugMode of [true, false, true]) {
      root.debugMode = debugMode;
      await root.updateComplete;
      expect([$$('.rj-debug').length, shows('Nonesuch')]).to.deep.equal([Number(debugMode), debugMode]);
    }
    expect(view.isConnected).to.equal(true);
  });

  it('starts over with a new document, and shows why one cannot be read', async () => {
    const root = await mount(rjBuild, { debugMode: true });
    root.rjBuild = '{ "renderView": [';
    await until(() => texts('.rj-debug li b'), ['parse']);
    expect(root.lastElementChild.className).to.equal('rj-debug');
  });

  it('cuts very long data short', async () => {
    await mount({ renderView: [], data: { text: 'x'.repeat(200_000) } }, { debugMode: true });
    expect($('pre').textContent).to.match(/more characters$/);
  });
});

describe('VariablesDebug', () => {
  const rows = `
renderView: [{ type: Switch, content: ~~.rows, singleOption: { load: row } }]
templates: { row: { type: VariablesDebug } }
data: { rows: [{ id: a, tags: [x], more: {} }, { id: b }] }`;

  it('shows the path and the data of its template, as a list or as JSON', async () => {
    const root = await mount(rows);
    expect(texts('pre')).to.deep.equal(['id: "a"\ntags.0: "x"\nmore: {}', 'id: "b"']);
    await write(root, 'rows', [{ id: 'b', n: 1 }]);
    await click($$('button')[1]);
    expect([texts('code'), JSON.parse($('pre').textContent)]).to.deep.equal([['data.rows.0'], { id: 'b', n: 1 }]);
    await click('summary');
    expect(shows('"id"')).to.equal(false);
  });

  it('copies what it shows', async () => {
    await mount('{ renderView: [{ type: textarea }, { type: VariablesDebug }], data: { a: 1 } }');
    await click($$('button')[2]);
    await until(() => texts('[role=status]'), ['Copied']);
    $('textarea').focus();
    await sendKeys({ down: 'Control' });
    await sendKeys({ press: 'v' });
    await sendKeys({ up: 'Control' });
    await until(() => $('textarea').value, 'a: 1');
  });

  it('stacks several, accessibly', async () => {
    const root = await mount(rows);
    const [lower, upper] = $$('details');
    await until(() => upper.getBoundingClientRect().bottom <= lower.getBoundingClientRect().top);
    await expectAccessibleInBothSchemes(root);
  });
});
