// What `Source.suspect` can ask for. Each says what is wrong, or nothing if the document is fine after all.
export { examineCondition, examineEvent, examineSubject, examineWhat } from './action-slips.ts';
export { examineMissing, examineSections, examineTypeless } from './node-slips.ts';
export { examineText } from './text-slips.ts';
