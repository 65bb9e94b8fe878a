import { flushed } from '../../store/index.ts';
import { defineReaction } from '../../view/index.ts';

export const printPage = defineReaction({
  description: "Opens the browser's print dialog, once the page shows what earlier reactions wrote.",
  props: {},
  run: () => flushed().then(() => window.print()),
});
