import { html, RjElement } from '../../elements/index.ts';
import { $, $$, click, codes, errors, expect, mount, texts, until, write } from '../support/page.ts';

const withElements = (element, rjBuild) => mount(rjBuild, { plugins: { element } });

class Counter extends RjElement {
  static tag = 'test-counter';
  static rules = '.counter { color: rgb(1, 2, 3) }';
  static properties = { clicks: { state: true } };

  constructor() {
    super();
    this.clicks = 0;
  }

  render() {
    const { props, evaluate, view } = this;
    return html`<button class="counter" @click=${() => this.clicks++}>${evaluate(props.label)} ${this.clicks}</button>
      ${view(props.content)}`;
  }
}

describe('an element written as a class', () => {
  it('follows the data and its own state, in the light DOM, with its rules', async () => {
    const root = await withElements(
      { Counter },
      '{ renderView: { type: Counter, label: ~~.label, content: { type: p, content: ~~.label } }, data: { label: Figs } }',
    );
    await click('test-counter > button');
    await write(root, 'label', 'Plums');
    expect(texts('button, p')).to.deep.equal(['Plums 1', 'Plums']);
    expect(getComputedStyle($('button')).color).to.equal('rgb(1, 2, 3)');
  });

  it('keeps its state when its row moves', async () => {
    const root = await withElements(
      { Counter },
      `
      renderView: { type: Switch, content: ~~.rows, singleOption: { load: row } }
      templates: { row: { type: Counter, label: ~.id } }
      data: { rows: [{ id: a }, { id: b }] }`,
    );
    await click('button');
    await write(root, 'rows', [{ id: 'b' }, { id: 'a' }]);
    expect(texts('button')).to.deep.equal(['b 0', 'a 1']);
  });

  it('has as members what a function is called with, from the time it is connected', async () => {
    let early;
    class Probe extends RjElement {
      connectedCallback() {
        super.connectedCallback();
        early = this.props?.type;
      }
    }
    await withElements(
      { Probe },
      `
      renderView: { size: { type: Probe, attributes: { title: ~~.size } } }
      data: { size: 4 }`,
    );
    const { path, datafield, currentData, evaluatedAttributes, templateContext } = $('reactive-json-root > *');
    expect([early, path, datafield, currentData]).to.deep.equal(['Probe', 'data.size', 'size', 4]);
    expect([evaluatedAttributes, templateContext.templatePath]).to.deep.equal([{ title: 4 }, 'data']);
  });

  it('takes reactions, attribute actions and hide', async () => {
    const root = await withElements(
      { Counter },
      `
      renderView:
        type: Counter
        actions:
          - { what: setAttributeValue, name: title, value: Count }
          - { what: setData, on: click, path: ~~.done, value: true }
          - { what: hide, when: ~~.done, is: true }`,
    );
    expect($('button').title).to.equal('Count');
    await click('button');
    await root.updateComplete;
    expect($('test-counter')).to.equal(null);
  });

  it('needs no tag, and may have been defined already', async () => {
    const showing = (text) =>
      class extends RjElement {
        render = () => html`<p>${text}</p>`;
      };
    const Defined = showing('c');
    customElements.define('test-defined', Defined);
    await withElements(
      { A: showing('a'), B: showing('b'), Defined },
      'renderView: [{ type: A }, { type: B }, { type: Defined }]',
    );
    expect([texts('p'), texts('test-defined')]).to.deep.equal([['a', 'b', 'c'], ['c']]);
  });

  it('may give its members everyday names', async () => {
    class Stopwatch extends RjElement {
      placement = 'top';
      running = false;
      start = () => (this.running = true);
      show = () => this.placement;
      render = () => html`<p>${this.show()} ${this.running} ${this.view(this.props.content)}</p>`;
    }
    await withElements({ Stopwatch }, 'renderView: { type: Stopwatch, content: { type: b, content: lap } }');
    expect([texts('p'), codes()]).to.deep.equal([['top false lap'], []]);
  });

  it('can report a failure that comes later', async () => {
    await withElements({ Counter }, 'renderView: { type: Counter }');
    $('test-counter').report(new Error('The sensor is off.'));
    await until(codes, ['plugin']);
    expect(errors[0].message).to.include('The sensor is off.');
  });

  const fail = () => {
    throw new Error('Out of twine.');
  };
  for (const [place, Broken] of Object.entries({
    constructor: class extends RjElement {
      twine = fail();
    },
    render: class extends RjElement {
      render = fail;
    },
    updated: class extends RjElement {
      updated = fail;
    },
  })) {
    it(`costs only itself when its ${place} throws`, async () => {
      await withElements({ Broken }, 'renderView: [{ type: p }, { type: Broken }, { type: p }]');
      await until(codes, ['plugin']);
      expect(errors[0].message).to.include('Out of twine.');
      expect($$('p')).to.have.length(2);
    });
  }
});
