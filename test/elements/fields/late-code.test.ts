// A file of its own, so that the page has not loaded these parts of the library yet.
import { html } from '../../../elements/index.ts';
import { $, $$, errors, expect, mount } from '../../support/page.ts';

describe("Fields in a plugin's element, whose views are compiled only when it renders", () => {
  it('validate and suggest once their code is there', async () => {
    const Form = ({ props, view }) => html`<form>${view(props.content)}</form>`;
    const content = [
      { type: 'TextField', dataLocation: '~~.a', errors: [{ message: 'Wrong.' }] },
      { type: 'AutocompleteField', dataLocation: '~~.b', src: '/none' },
    ];
    await mount({ renderView: [{ type: 'Form', content }] }, { plugins: { element: { Form } } });
    expect([$('input').validationMessage, $$('[role=combobox]').length, errors]).to.deep.equal(['Wrong.', 1, []]);
  });
});
