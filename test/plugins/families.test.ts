import { dataLocationToPath, evaluateTemplateValue, html } from '../../elements/index.ts';
import { $, click, codes, errors, expect, mount, texts, type, until, write } from '../support/page.ts';

const fail = () => {
  throw new Error('Out of twine.');
};

describe('an action', () => {
  it('runs while its condition holds, starts over with what it read, and is undone', async () => {
    const log = [];
    const Glow = ({ element, actionProps, evaluate }) => {
      const colour = evaluate(actionProps.colour);
      log.push(`${element.localName} ${colour}`);
      return () => log.push(`not ${colour}`);
    };
    const root = await mount(
      `
      renderView: { type: TextField, label: Name, actions: [{ what: glow, colour: ~~.colour, when: ~~.on, is: true }] }
      data: { on: true, colour: red }`,
      { plugins: { action: { Glow } } },
    );
    await write(root, 'other', 1);
    await write(root, 'colour', 'blue');
    await write(root, 'on', false);
    expect(log).to.deep.equal(['input red', 'not red', 'input blue', 'not blue']);
  });

  it('replaces a built-in under either spelling', async () => {
    const Hide = ({ element }) => void element.classList.add('faded');
    await mount('renderView: { type: p, actions: [{ what: hide }] }', { plugins: { action: { Hide } } });
    expect($('p').className).to.equal('faded');
  });

  it('leaves its element and the other actions when it throws, or its undoing does', async () => {
    const root = await mount(
      `
      renderView:
        type: p
        actions: [{ what: early }, { what: late, when: ~~.on, is: true }, { what: setAttributeValue, name: id, value: a }]
      data: { on: true }`,
      { plugins: { action: { early: fail, late: () => fail } } },
    );
    await write(root, 'on', false);
    await until(codes, ['plugin', 'plugin']);
    expect($('p').id).to.equal('a');
  });
});

describe('a reaction', () => {
  const onClick = (reaction, actions, data = {}) =>
    mount(
      { renderView: { type: 'button', actions: actions.map((a) => ({ on: 'click', ...a })) }, data },
      { plugins: { reaction } },
    );

  it('gets its entry with placeholders replaced and references as written', async () => {
    let seen;
    await onClick({ probe: (context) => (seen = context) }, [
      { what: 'probe', path: '~~.n', deep: { kind: '<reactive-json:event>.type' } },
    ]);
    await click('button');
    expect(seen.args).to.deep.equal({ on: 'click', what: 'probe', path: '~~.n', deep: { kind: 'click' } });
    expect([seen.event.type, seen.element.localName]).to.deep.equal(['click', 'button']);
  });

  it('writes in each mode, and sees its own writes', async () => {
    const edit = ({ globalDataContext: context }) => {
      context.updateData('c', 'data.list', 'add');
      context.updateData({ increment: -2 }, 'data.list.2', 'move');
      context.updateData(undefined, 'list.1', 'remove');
      context.updateData(context.templateData.list.join(), '~~.joined');
    };
    const root = await onClick({ edit }, [{ what: 'edit' }], { list: ['a', 'b'] });
    await click('button');
    expect(root.data).to.deep.equal({ list: ['c', 'b'], joined: 'c,b' });
  });

  it('can replace all the data, with a copy', async () => {
    const fresh = { list: [] };
    const root = await onClick(
      { reset: ({ globalDataContext }) => globalDataContext.setData(fresh) },
      [{ what: 'reset' }],
      { n: 1 },
    );
    await click('button');
    fresh.list.push('later');
    expect(root.data).to.deep.equal({ list: [] });
  });

  it('reaches its own row after a wait, though rows moved and a key has a dot', async () => {
    let finish;
    const slow = (context) => {
      const path = dataLocationToPath({ ...context, dataLocation: context.args.path });
      finish = () => context.globalDataContext.updateData(true, path);
    };
    const root = await mount(
      `
      renderView: { type: Switch, content: ~~.sites, singleOption: { load: site } }
      templates:
        site: { type: Switch, content: ~.rows, singleOption: { load: row } }
        row: { type: button, content: ~.id, actions: [{ what: slow, on: click, path: ~.done }] }
      data: { sites: { a.b: { rows: [{ id: 1 }, { id: 2 }] } } }`,
      { plugins: { reaction: { slow } } },
    );
    await click('button');
    root.data = { sites: { 'a.b': { rows: [{ id: 2 }, { id: 1 }] } } };
    await root.updateComplete;
    finish();
    expect(root.data.sites['a.b'].rows).to.deep.equal([{ id: 2 }, { id: 1, done: true }]);
  });

  it('never takes typed text for a reference, even one that the document wrote', async () => {
    const copy = (context) =>
      context.globalDataContext.updateData(
        evaluateTemplateValue({ ...context, valueToEvaluate: context.args.value }),
        'copy',
      );
    const root = await mount(
      `
      renderView:
        type: input
        actions: [{ what: copy, on: change, value: <reactive-json:event-new-value>, other: ~~.secret }]
      data: { secret: hunter2 }`,
      { plugins: { reaction: { copy } } },
    );
    await type('input', '~~.secret');
    expect(root.data.copy).to.equal('~~.secret');
  });

  it('is reported by name when it throws or rejects, and the next one runs', async () => {
    const root = await onClick({ now: fail, later: async () => fail() }, [
      { what: 'now' },
      { what: 'later' },
      { what: 'setData', path: '~~.done', value: true },
    ]);
    await click('button');
    await until(codes, ['plugin', 'plugin']);
    expect(errors[0].message).to.include('"now"').and.include('Out of twine.');
    expect(errors[1].message).to.include('"later"');
    expect(root.data.done).to.equal(true);
  });

  it('is told of a write that makes no sense, and reaches no prototype', async () => {
    const odd = ({ globalDataContext: { updateData } }) => {
      updateData('data.n', 1);
      updateData(true, 'data.__proto__.polluted');
    };
    const root = await onClick({ odd }, [{ what: 'odd' }]);
    await click('button');
    await until(() => errors.length, 2);
    expect(errors[0].message).to.include('updateData takes a value, a path');
    expect([root.data, {}.polluted]).to.deep.equal([{}, undefined]);
  });
});

describe('an attribute transformer', () => {
  const rjBuild = `
    renderView:
      type: a
      attributes: { class: plain }
      attributeTransforms: [{ what: mark, with: ~~.mark, when: ~~.mark, isNotEmpty: }]
    data: { mark: new }`;
  const withMark = (mark) => mount(rjBuild, { plugins: { attributeTransformer: { mark } } });

  it('follows the data, may change what it is given, and is undone', async () => {
    const root = await withMark(({ attributes, singleTransformProps, evaluate }) => {
      attributes.className += ` ${evaluate(singleTransformProps.with)}`;
      return attributes;
    });
    await write(root, 'mark', 'old');
    expect($('a').className).to.equal('plain old');
    await write(root, 'mark', '');
    expect($('a').className).to.equal('plain');
  });

  for (const [name, mark, code] of [
    ['throws', fail, 'plugin'],
    ['returns nothing', () => {}, 'plugin'],
    ['adds a script', ({ attributes }) => ({ ...attributes, href: 'javascript:void 0' }), 'unsafe'],
  ]) {
    it(`leaves the attributes when it ${name}`, async () => {
      await withMark(mark);
      await until(codes, [code]);
      expect($('a').outerHTML).to.equal('<a class="plain"></a>');
    });
  }
});

describe('the families that only hold things', () => {
  it('are found in the context, merged across collections', async () => {
    const Greeting = ({ globalDataContext: { plugins } }) => html`<p>${plugins.hook.greet(plugins.utility.name)}</p>`;
    await mount('renderView: { type: Greeting }', {
      plugins: [{ element: { Greeting }, hook: { greet: (name) => `Hello, ${name}` } }, { utility: { name: 'Rowan' } }],
    });
    expect(texts('p')).to.deep.equal(['Hello, Rowan']);
  });
});
