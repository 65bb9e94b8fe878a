import {
  dataLocationToPath,
  evaluateTemplateValue,
  evaluateTemplateValueCollection,
  propsDataLocationToPathAndValue,
} from '../../elements/index.ts';
import { expect, mount } from '../support/page.ts';

const data = { title: 'Plot', beds: { south: { size: 4, rows: [{ crop: 'Leek' }] } } };

const CONTEXTS = {
  async 'of the engine'() {
    let contexts;
    const Probe = ({ globalDataContext, templateContext }) => void (contexts = { globalDataContext, templateContext });
    await mount(
      {
        renderView: { load: 'row', customDataLocation: '~~.beds.south.rows.0' },
        templates: { row: { type: 'Probe' } },
        data,
      },
      { plugins: { element: { Probe } } },
    );
    return contexts;
  },
  'made up by a plugin': () => ({
    globalDataContext: { templateData: data, templatePath: 'data' },
    templateContext: { templateData: data.beds.south.rows[0], templatePath: 'data.beds.south.rows.0' },
  }),
};

for (const [name, getContexts] of Object.entries(CONTEXTS)) {
  describe(`the helper functions, with contexts ${name}`, () => {
    for (const [location, path, value] of [
      ['~', 'data.beds.south.rows.0', { crop: 'Leek' }],
      ['~.crop', 'data.beds.south.rows.0.crop', 'Leek'],
      ['~~.title', 'data.title', 'Plot'],
      ['~>south.size', 'data.beds.south.size', 4],
      ['~~>beds.south.size', 'data.beds.south.size', 4],
      ['~.no.such', 'data.beds.south.rows.0.no.such', undefined],
      ['~>north.title', '~>north.title', undefined],
    ]) {
      it(`read and locate ${location}`, async () => {
        const contexts = await getContexts();
        expect(evaluateTemplateValue({ ...contexts, valueToEvaluate: location })).to.deep.equal(value);
        expect(dataLocationToPath({ ...contexts, dataLocation: location })).to.equal(path);
      });
    }

    it('evaluate a collection at any depth, and leave the rest', async () => {
      const valueToEvaluate = { a: ['~.crop', { b: '~~.title' }], c: 'in ~.crop', d: null };
      const options = { ...(await getContexts()), valueToEvaluate };
      expect(evaluateTemplateValueCollection(options)).to.deep.equal({
        a: ['Leek', { b: 'Plot' }],
        c: 'in ~.crop',
        d: null,
      });
      expect(evaluateTemplateValue(options)).to.equal(valueToEvaluate);
    });

    it('find the value and the path of a field', async () => {
      const contexts = await getContexts();
      const find = (options) => Object.values(propsDataLocationToPathAndValue({ ...contexts, ...options }));
      expect(find({ datafield: 'crop' })).to.deep.equal(['Leek', 'data.beds.south.rows.0.crop']);
      expect(find({ dataLocation: 'title' })).to.deep.equal(['Plot', 'data.title']);
      expect(find({ dataLocation: '~~.note', defaultValue: 'None' })).to.deep.equal(['None', 'data.note']);
    });
  });
}
