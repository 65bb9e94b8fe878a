import { $, click, expect, mount, until } from '../../support/page.ts';

const field = (id) => ({ type: 'TextField', dataLocation: id, inputAttributes: { id, required: true } });
const contents = ['Nothing to fill in.', field('first'), field('second')];

const widgets = {
  tab: {
    type: 'Tabs',
    tabs: contents.map((content, at) => ({ attributes: { eventKey: at, title: `Part ${at}` }, content })),
  },
  'accordion item': {
    type: 'BsAccordion',
    content: contents.map((body, at) => ({ type: 'AccordionItem', header: `Part ${at}`, body })),
  },
};

for (const [name, widget] of Object.entries(widgets)) {
  describe(`a closed ${name} with an invalid field`, () => {
    const show = () =>
      mount({
        renderView: {
          type: 'form',
          content: [widget, { type: 'button', attributes: { id: 'send' }, content: 'Send' }],
        },
      });

    it('opens on a submit, the first such one, and its field takes the focus', async () => {
      await show();
      await click('#send');
      await until(() => [document.activeElement.id, $('#second').checkVisibility()], ['first', false]);
    });

    it('stays closed when a script only checks the form', async () => {
      const root = await show();
      expect($('form').checkValidity()).to.equal(false);
      await root.updateComplete;
      expect($('#first').checkVisibility()).to.equal(false);
    });
  });
}
