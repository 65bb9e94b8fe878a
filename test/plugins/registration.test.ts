import { html, mergeComponentCollections, registerPlugins } from '../../elements/index.ts';
import { $, codes, expect, mount, texts, type, until } from '../support/page.ts';

const showing = (text) => () => html`<p>${text}</p>`;

describe('mergeComponentCollections', () => {
  it('merges family by family, the last name winning, and changes nothing that it is given', () => {
    const first = Object.freeze({ element: Object.freeze({ A: 1, B: 1 }), hook: { h: 1 } });
    expect(mergeComponentCollections([first, null, { element: { B: 2 }, custom: { c: 2 } }])).to.deep.equal({
      element: { A: 1, B: 2 },
      hook: { h: 1 },
      custom: { c: 2 },
    });
  });
});

describe('registering plugins', () => {
  it('lets a root beat what is registered, and that beat the core', async () => {
    registerPlugins({ element: { Join: showing('registered'), Count: showing('registered') } });
    await mount('renderView: [{ type: Join }, { type: Count }]', { plugins: { element: { Count: showing('own') } } });
    expect(texts('p')).to.deep.equal(['registered', 'own']);
  });

  it('gives a replaced Input the type of each wrapper, and a replaced wrapper only itself', async () => {
    const Input = ({ props }) => html`<p>${props.inputAttributes.type} ${props.label}</p>`;
    await mount('renderView: [{ type: TelField, label: Phone }, { type: EmailField }, { type: DateField }]', {
      plugins: { element: { Input, EmailField: showing('own') } },
    });
    expect(texts('p')).to.deep.equal(['tel Phone', 'own', 'date']);
  });

  it('reaches a rendered root and its subroots, and keeps the data', async () => {
    const root = await mount(`
      renderView:
        - { type: TextField, dataLocation: ~~.name }
        - { type: Late }
        - { type: ReactiveJsonSubroot, rjOptions: { maybeRawAppRjBuild: { renderView: { type: Late } } } }`);
    await type('input', 'Yew');
    registerPlugins([{ element: { Late: showing('here') } }]);
    await until(() => texts('p'), ['here', 'here']);
    expect([root.data, $('input').value]).to.deep.equal([{ name: 'Yew' }, 'Yew']);
  });

  it('leaves alone a view that uses none of them', async () => {
    const root = await mount('renderView: { type: TextField }');
    const input = $('input');
    registerPlugins({ element: { Unused: showing('') } });
    root.plugins = { reaction: { unused() {} } };
    await root.updateComplete;
    expect($('input') === input).to.equal(true);
  });

  it('reaches a root that was out of the page, when it returns', async () => {
    const root = await mount('renderView: { type: Absent }');
    const page = root.parentNode;
    root.remove();
    registerPlugins({ element: { Absent: showing('back') } });
    page.append(root);
    await until(() => texts('p'), ['back']);
  });

  it('reaches a name that only a plugin’s view uses', async () => {
    await mount('renderView: { type: Box, content: { type: Inner } }', {
      plugins: { element: { Box: ({ props, view }) => view(props.content) } },
    });
    await until(codes, ['unknown-type']);
    registerPlugins({ element: { Inner: showing('inside') } });
    await until(() => texts('p'), ['inside']);
  });
});
