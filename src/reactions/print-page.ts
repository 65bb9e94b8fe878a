import { defineReaction } from '../plugins/definitions.ts';
import { flushed } from '../store/scheduler.ts';

export const printPage = defineReaction({
  description: "Opens the browser's print dialog, once the page shows what earlier reactions wrote.",
  props: {},
  run: () => flushed().then(() => window.print()),
});
