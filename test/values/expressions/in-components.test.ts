import { endpoint } from '../../support/endpoint.ts';
import { $, $$, click, codes, errors, expect, mount, texts, until, write } from '../../support/page.ts';

describe('expressions in components and requests', () => {
  // First, while the parser is still to be loaded.
  it('are ready for the first event when only a reaction that loads late has one', async () => {
    const api = endpoint();
    await mount(`
      renderView:
        - type: button
          actions:
            - what: submitData
              on: click
              url: [${api.url}/, { $expr: ~~.n * 2 }]
              data: { next: { $expr: ~~.n + 1 } }
              refreshAppOnResponse: false
      data: { n: 2 }`);
    $('button').click();
    const request = await api.next();
    await request.reply({});
    expect([request.url, request.json]).to.deep.equal([`${api.url}/4`, { next: 3 }]);
  });

  it('compose the address of a data source', async () => {
    const api = endpoint();
    await api.always({ body: [1, 2] });
    await mount(`
      additionalDataSource: [{ src: [${api.url}, { param: page, value: { $expr: ~~.n + 1 } }], path: ~~.list, blocking: true }]
      renderView: [{ type: p, content: { $expr: sum(~~.list) } }]
      data: { n: 2 }`);
    expect([texts('p'), (await api.next()).url]).to.deep.equal([['3'], `${api.url}?page=3`]);
  });

  it('give fields their labels and options', async () => {
    const root = await mount(`
      renderView:
        - type: SelectField
          label: { $expr: "count(~~.sizes) + ' sizes'" }
          dataLocation: ~~.size
          dynamicOptions: { $expr: "sortBy(~~.sizes, s => s.mm)" }
          optionMapping: { label: { $expr: "~.mm + ' mm'" }, value: ~.mm }
        - { type: SelectField, dataLocation: ~~.a, options: { $expr: "map(~~.sizes, s => s.mm * 2)" } }
        - { type: SelectField, dataLocation: ~~.b, options: [{ label: { $expr: "upper('x')" }, value: { $expr: 1 + 1 } }, { $expr: 2 + 2 }] }
        - { type: TextField, dataLocation: ~~.c, placeholder: { $expr: ~~.sizes.length } }
      data: { sizes: [{ mm: 8 }, { mm: 4 }] }`);
    expect([texts('label'), texts('option')]).to.deep.equal([['2 sizes'], ['4 mm', '8 mm', '16', '8', 'X', '4']]);
    await write(root, 'sizes', [{ mm: 1 }]);
    expect([$$('option').map(({ value }) => value), $('input').placeholder]).to.deep.equal([['1', '2', '2', '4'], '1']);
    expect(errors).to.deep.equal([]);
  });

  it('work in Markdown, a plugin and a paged Switch', async () => {
    const Twice = ({ props, evaluate }) =>
      Object.assign(document.createElement('q'), { textContent: evaluate(props.n) * 2 });
    const root = await mount(
      `
      renderView:
        - { type: Markdown, content: { $expr: "'**' + count(~~.list) + '**'" } }
        - { type: Twice, n: { $expr: sum(~~.list) } }
        - type: Switch
          content: { $expr: sortBy(~~.list) }
          paginated: true
          paginationProps: { pageMaxItemCount: { $expr: 1 + 1 } }
          singleOption: { load: row }
      templates: { row: { type: button, content: "~", actions: [{ what: setData, on: click, path: "~", value: { $expr: ~ + 10 } }] } }
      data: { list: [3, 1, 2] }`,
      { plugins: { element: { Twice } } },
    );
    await until(() => texts('strong, q, button'), ['3', '12', '1', '2']);
    await click('button');
    await until(() => texts('strong, q, button'), ['3', '32', '2', '3']);
    expect(root.data.list).to.deep.equal([3, 11, 2]);
  });

  it('report a mistake inside a hidden widget', async () => {
    await mount(`renderView: [{ type: Modal, body: { $expr: 1 + }, actions: [{ what: hide }] }]`);
    await until(codes, ['expression']);
  });
});
