import { compileSegments } from '../../values/index.ts';
import { defineReaction, kind, location } from '../../view/index.ts';

const segments = kind('url', (source) => compileSegments(source, { url: false }));

export const joinData = defineReaction({
  description: 'Writes a text made of parts. Nothing is written if it is empty, or if a required part is missing.',
  props: {
    parts: segments('The parts, written like the segments of a URL. Only `param` parts are encoded.', {
      required: true,
    }),
    path: location('Where to write the text.', { required: true }),
  },
  run({ parts, path }) {
    if (parts !== undefined) path?.write(parts);
  },
});
