import fc from 'fast-check';
import { dump } from 'js-yaml';
import { endpoint } from '../support/endpoint.ts';
import { $, $$, addRoot, errors, expect, mount, texts, until, write } from '../support/page.ts';

const SEED = 20_240_607;
const runs = (numRuns) => ({ seed: SEED, numRuns, endOnFailure: true, includeErrorInReport: true });
const oneOf = (words) => fc.constantFrom(...words.split(' '));

describe('random documents', function () {
  this.timeout(300_000);

  const uncaught = [];
  const note = (event) => uncaught.push(event.reason ?? event.error);
  beforeEach(() => ['error', 'unhandledrejection'].forEach((type) => addEventListener(type, note)));
  afterEach(() => ['error', 'unhandledrejection'].forEach((type) => removeEventListener(type, note)));

  /** Shows a document, uses it, and removes it. With no plugins, a `plugin` problem is the engine's own exception. */
  async function survives(rjBuild) {
    errors.length = 0;
    const root = addRoot({ rjBuild });
    await root.updateComplete;
    for (const element of root.querySelectorAll('p, button, input')) element.click();
    await root.updateComplete;
    root.remove();
    const thrown = [...uncaught.splice(0), ...errors.filter(({ code }) => code === 'plugin')];
    expect(thrown.map(({ message }) => message).join('\n')).to.equal('');
    for (const { code, line, message } of errors) {
      if (code !== 'parse') expect(line, message).to.be.within(1, rjBuild.split(/\r\n?|\n/).length);
    }
  }

  // Nothing here makes a request, navigates or opens a dialog.
  const TYPES =
    'p button svg style select Html Switch DataFilter Phantom TextField SelectField CheckBoxField TextAreaField ' +
    'LabelFromValue Count Join FormatNumeral Markdown PreformattedMarkup PageControls Tabs BsAccordion AccordionItem ' +
    'BsAlert FolderSortableTree ReactiveJsonSubroot nothing';
  const WHATS =
    'hide visuallyHide tooltip setAttributeValue toggleAttributeValue unsetAttributeValue setData addData removeData ' +
    'moveData toggleData collectField joinData stringifyData nothing';
  const KEYS =
    'content attributes inputAttributes properties style class label options dynamicOptions optionMapping errors ' +
    'singleOption contentWrapper paginated paginationProps cardinality key filters subjectsWithProperty tag tabs ' +
    'dataLocation customDataLocation itemTemplate rjOptions rjBuild dataOverride renderView jsonPathPattern $expr ' +
    'path value name from field parts increment separator when whenDataCountOf is contains > andConditions __proto__';
  const scalar = fc.oneof(
    oneOf(
      '~ ~~ ~.a ~~.a ~~.rows ~~.rows.0 ~>rows.a ~~.rows.length ~~.a.b.c $.rows[*] ~~.a+1 a <reactive-json:event>.target',
    ),
    fc.constantFrom(null, true, false, 0, -1, 2.5, ''),
    fc.string({ maxLength: 4 }),
  );
  const { view } = fc.letrec((tie) => {
    const fields = fc.dictionary(oneOf(KEYS), tie('value'), { maxKeys: 4 });
    const withFields = (record) => fc.tuple(fields, fc.record(record)).map(([some, more]) => ({ ...some, ...more }));
    const entries = fc.array(withFields({ what: oneOf(WHATS), on: oneOf('click change') }), { maxLength: 2 });
    return {
      value: fc.oneof({ maxDepth: 3 }, scalar, scalar, fields, fc.array(tie('value'), { maxLength: 3 }), tie('view')),
      view: fc.oneof(
        { arbitrary: withFields({ type: oneOf(TYPES), actions: entries }), weight: 6 },
        withFields({ load: oneOf('one two') }),
      ),
    };
  });
  const data = { a: 'text', rows: [{ id: 1, a: 1 }, 'loose', null, { id: 1, a: [] }] };

  it('never throw or hang, and each problem has its line', () =>
    fc.assert(
      fc.asyncProperty(fc.array(view, { minLength: 3, maxLength: 6 }), ([one, two, ...renderView]) =>
        survives(JSON.stringify({ renderView, templates: { one, two }, data }, null, 1)),
      ),
      runs(400),
    ));

  const SOUND = {
    templates: { row: { type: 'p', content: ['Row ', '~.a'], actions: [{ what: 'hide', when: '~.id', '>': 3 }] } },
    renderView: [
      { type: 'TextField', label: 'Name', dataLocation: '~~.a' },
      { type: 'Switch', content: '~~.rows', singleOption: { load: 'row' } },
      { type: 'button', actions: [{ what: 'setData', on: 'click', path: '~~.n', value: { $expr: '~~.n + 1' } }] },
    ],
    data: { a: 'text', n: 0, rows: [{ id: 1, a: 'x' }] },
  };
  const edit = fc.record({
    at: fc.nat(2000),
    cut: fc.nat(12),
    put: fc.constantFrom(...'\t\n\r"\'{}[]:,-#&*!|>%@\\~“\u00a0\0\ud800', '', '', '&a ', '*a', '<<: ', '\n---\n', '? '),
  });
  const apply = (text, { at, cut, put }) =>
    text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut);

  it('never throw or hang once their text is damaged', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(dump(SOUND), JSON.stringify(SOUND, null, 2)),
        fc.array(edit, { minLength: 1, maxLength: 3 }),
        (text, edits) => survives(edits.reduce(apply, text)),
      ),
      runs(1000),
    ));
});

describe('random text in the data', function () {
  this.timeout(300_000);

  const piece = fc.oneof(
    oneOf('~~.secret ~.secret ~~ ~ ~~>secret <reactive-json:event>.type <reactive-json:event-new-value>'),
    oneOf('<i>x</i> <script> </p> &lt; " {"$expr":"~~.secret"} ${secret} {{secret}} $& \\'),
    fc.string({ minLength: 1, maxLength: 3 }),
  );
  const text = fc.array(piece, { minLength: 1, maxLength: 2 }).map((pieces) => pieces.join(''));

  it('stays that text, wherever it is shown and however it is passed on', async () => {
    const root = await mount(`
templates: { show: { type: p, content: "~" } }
renderView:
  overlaid: { type: p, content: literal }
  views:
    - { type: p, content: ~~.text, attributes: { title: ~~.text } }
    - { type: p, content: { $expr: "concat(~~.text)" } }
    - { type: p, content: { type: Join, content: ~~.list } }
    - { type: Switch, content: ~~.list, singleOption: { load: show } }
    - { type: Switch, content: [~~.text], singleOption: { load: show } }
    - { type: p, content: { type: LabelFromValue, dataLocation: ~~.one, dynamicOptions: ~~.options } }
    - { type: SelectField, dataLocation: ~~.one, dynamicOptions: ~~.options, optionMapping: { label: ~.label } }
    - { type: CheckBoxField, dataLocation: ~~.one, dynamicOptions: ~~.options }
    - type: ReactiveJsonSubroot
      rjOptions: { rjBuild: { renderView: [{ type: p, content: ~~.inner }] }, dataOverride: { inner: ~~.text, secret: s } }
    - type: TextField
      dataLocation: ~~.text
      inputAttributes: { id: typed }
      actions:
        - { what: setData, on: change, path: ~~.overlaid.content, value: <reactive-json:event-new-value> }
        - { what: setData, on: change, path: ~~.options, value: [{ value: 1, label: ~~.text }] }
        - { what: removeData, on: change, path: ~~.list }
        - { what: addData, on: change, path: ~~.list, value: ~~.options.0.label }
        - { what: joinData, on: change, path: ~~.joined, parts: [~~.text] }
data: { secret: s, one: 1 }`);
    const shown = () => $$('p, option, label').map(({ textContent }) => textContent);
    const property = fc.asyncProperty(text, async (typed) => {
      $('#typed').value = typed;
      $('#typed').dispatchEvent(new InputEvent('input', { bubbles: true }));
      await until(shown, Array(10).fill(typed));
      expect([$('[title]').title, root.data.joined, $('i, script'), errors]).to.deep.equal([typed, typed, null, []]);
    });
    await fc.assert(property, runs(300));
  });

  it('stays text when it comes in a reply, and when it is sent', async () => {
    const all = [...fc.sample(text, { seed: SEED, numRuns: 200 }), { $expr: '~~.secret' }];
    const [source, target] = [endpoint(), endpoint()];
    await source.always({ body: { all } });
    const root = await mount(`
additionalDataSource:
  - { src: ${source.url}, blocking: true, dataMapping: { simpleMapping: { stringMap: { ~~.mapped: { value: all } } } } }
renderView:
  - type: button
    actions:
      - { what: fetchData, on: click, url: ${source.url}, refreshAppOnResponse: false }
      - { what: setData, on: response, path: ~~.forwarded, value: <reactive-json:event-new-value>.all }
  - { type: b, actions: [{ what: submitData, on: click, url: ${target.url}, data: { all: ~~.forwarded } }] }
data: { secret: s }`);
    $('button').click();
    await until(() => [root.data.mapped, root.data.forwarded], [all, all]);
    $('b').click();
    const request = await target.next();
    await request.reply({ status: 204 });
    expect(request.json).to.deep.equal({ all });
  });

  it('is never a view, though it has the shape of one', async () => {
    const root = await mount('renderView: [{ type: p, content: ~~.value }, { type: p, content: literal }]');
    for (const value of [{ type: 'i', content: 'x' }, [{ type: 'i' }], { $expr: '1' }, { load: 'x' }]) {
      await write(root, 'value', value);
      await write(root, '1.content', value);
      expect([texts('p'), $('i')]).to.deep.equal([['', 'literal'], null]);
    }
  });
});
