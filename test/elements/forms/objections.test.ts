import { expect } from '@open-wc/testing';
import { readObjections } from '../../../elements/forms/objections.ts';

const read = (body) => readObjections(body).map(({ path, message }) => `${path.join('/')}: ${message}`);

describe('the objections of a server', () => {
  const REPLIES = {
    Laravel: [
      {
        message: 'The title is required. (and 1 more error)',
        errors: { title: ['Required.'], 'beds.1.width': ['Too wide.', 'Odd.'] },
      },
      ['title: Required.', 'beds/1/width: Too wide.', 'beds/1/width: Odd.'],
    ],
    Rails: [
      { errors: { base: ['Closed.'], 'beds[0].width': ['is too wide'] } },
      [': Closed.', 'beds/0/width: is too wide'],
    ],
    'Rails, with no envelope': [{ title: ['is missing'] }, ['title: is missing']],
    'ASP.NET': [
      {
        type: 'about:blank',
        title: 'Invalid',
        status: 400,
        errors: { 'Beds[2].Width': ['Too wide.'], '$.title': ['No text.'], '': ['Empty.'] },
      },
      ['Beds/2/Width: Too wide.', 'title: No text.', ': Empty.'],
    ],
    'Django REST framework': [
      {
        non_field_errors: ['Closed.'],
        beds: [{}, { width: ['Too wide.'] }],
        tags: { 1: ['Unknown.'] },
        owner: { name: [{ message: 'Short.', code: 'min' }] },
      },
      [': Closed.', 'beds/1/width: Too wide.', 'tags/1: Unknown.', 'owner/name: Short.'],
    ],
    'RFC 9457': [
      { title: 'Invalid', errors: [{ detail: 'Too wide.', pointer: '#/beds/0/a~1b%20c' }, { detail: 'Closed.' }] },
      ['beds/0/a/b c: Too wide.', ': Closed.'],
    ],
    'JSON:API': [
      {
        errors: [
          { status: '422', title: 'Invalid', detail: 'Short.', source: { pointer: '/data/attributes/title' } },
          { title: 'Closed.', source: { pointer: '/data' } },
        ],
      },
      ['title: Short.', ': Closed.'],
    ],
    FastAPI: [
      { detail: [{ type: 'missing', loc: ['body', 'beds', 0, 'width'], msg: 'Field required', input: {} }] },
      ['beds/0/width: Field required'],
    ],
  };
  for (const [server, [body, wanted]] of Object.entries(REPLIES)) {
    it(`are read as ${server} writes them`, () => expect(read(body)).to.deep.equal(wanted));
  }

  it('are none in a reply of any other shape', () => {
    for (const body of [
      undefined,
      null,
      'No.',
      7,
      {},
      { detail: 'No.' },
      { errors: [null, 3] },
      { errors: { a: null } },
    ]) {
      expect(read(body)).to.deep.equal([]);
    }
  });
});
