import { LitElement } from 'lit';
import { html, PaginationController, RjElement } from '../../elements/index.ts';
import { $, click, expect, mount, mountHtml, texts, until, write } from '../support/page.ts';

const letters = [...'abcde'];

describe('PaginationController', () => {
  it('pages the data of a plugin’s element, with the slots of its root', async () => {
    class Letters extends RjElement {
      pages = new PaginationController(this, () => ({
        dataToPaginate: this.evaluate('~~.letters'),
        pageMaxItemCount: 2,
      }));

      render() {
        const { PageControls, sliceVisibleContent } = this.pages;
        return html`<p>${sliceVisibleContent(this.evaluate('~~.letters'))}</p>${PageControls()}`;
      }
    }
    const Last = ({ onClick }) => html`<button id="last" @click=${onClick}>End</button>`;
    const root = await mount(
      { renderView: { type: 'Letters' }, data: { letters } },
      { plugins: { element: { Letters }, pagination: { Last } } },
    );
    await until(() => texts('p, #last'), ['ab', 'End']);
    await click('#last');
    await until(() => texts('p'), ['e']);
    await write(root, 'letters', [...'xyz']);
    expect(texts('p, [aria-current]')).to.deep.equal(['z', '2']);
  });

  it('works in a Lit element outside any root, and gives the results of usePagination', async () => {
    class Plain extends LitElement {
      pages = new PaginationController(this, {
        dataToPaginate: letters,
        pageMaxItemCount: 2,
        itemProps: { class: 'n' },
      });
      render = () => html`<p>${this.pages.sliceVisibleContent(letters)}</p>${this.pages.PageControls()}`;
    }
    customElements.define('test-paged', Plain);
    await mountHtml('<test-paged></test-paged>');
    const { shadowRoot, pages } = $('test-paged');
    await until(() => shadowRoot.querySelectorAll('.n').length, 3);
    await click(shadowRoot.querySelectorAll('.n')[1]);
    await until(() => shadowRoot.querySelector('p').textContent, 'cd');
    expect([pages.firstShownItemIndex, pages.maxShownItemIndexExcluded, pages.pageMaxItemCount]).to.deep.equal([
      2, 4, 2,
    ]);
    expect(pages.getPageCountForContent(letters)).to.equal(3);
    expect(getComputedStyle(shadowRoot.querySelector('.rj-pagination')).display).to.equal('flex');
  });
});
