import { examineCondition, examineEvent, examineSubject, examineWhat } from './action-slips.ts';
import { examineMissing, examineSections, examineTypeless } from './node-slips.ts';
import { examineText } from './text-slips.ts';

/** What `Source.suspect` can ask for. Each says what is wrong, or nothing if the document is fine after all. */
export const slips = {
  examineCondition,
  examineEvent,
  examineMissing,
  examineSections,
  examineSubject,
  examineText,
  examineTypeless,
  examineWhat,
};
