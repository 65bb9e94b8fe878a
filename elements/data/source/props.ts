import { dataMapping, requestProps } from '../../../src/http/index.ts';
import { location, url, value, type Placement } from '../../../src/view/index.ts';

export const sourceProps = {
  src: url('The URL. Without one, as while a required segment is missing, the value at `path` is removed.', {
    required: true,
  }),
  method: value('The HTTP method.', { default: 'GET', type: 'string' }),
  data: value('A JSON body, for a `method` that takes one.'),
  path: location('Where the reply goes.'),
  dataMapping: dataMapping('In place of `path`: the mappers of the reply.'),
  updateMode: value('With `add`, each reply or message is appended to the list at `path`.', {
    default: 'replace',
    oneOf: ['replace', 'add'],
  }),
  name: value('What `reloadData` knows it by.', { type: 'string' }),
  debounce: value('Milliseconds that a change must rest before it is loaded. The first load does not wait.', {
    type: 'number',
  }),
  interval: value('Milliseconds from the end of each request to the next. It rests while the page is hidden.', {
    type: 'number',
  }),
  ...requestProps(30_000),
};

export type SourcePlacement = Placement<typeof sourceProps>;
