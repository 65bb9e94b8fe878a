import { yaml } from '../documents.mjs';
import { $, newHost, time } from '../page.mjs';

export default {
  title: 'A long YAML document',
  sizes: [100, 1000],
  unit: 'KB',
  heap: true,

  async run(show, kilobytes) {
    const [host, text] = [newHost(), yaml(kilobytes * 1000)];
    return {
      'Text to first paint': await time(
        () => show(host, text),
        () => $('#end'),
        { paint: true },
      ),
    };
  },
};
