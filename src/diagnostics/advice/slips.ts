import type { Slip, Source, Suspicion } from '../../document/index.ts';
import { examineCondition, examineEvent, examineSubject, examineWhat } from './action-slips.ts';
import type { Finding } from './explain.ts';
import { examineMissing, examineSections, examineTypeless } from './node-slips.ts';
import { examineText } from './text-slips.ts';

const EXAMINERS: Record<Slip, (source: Source, suspicion: Suspicion) => Finding | Finding[] | undefined> = {
  condition: examineCondition,
  event: examineEvent,
  missing: (source, { property }) => examineMissing(source, property!.name, property!.among),
  sections: examineSections,
  subject: examineSubject,
  text: examineText,
  typeless: examineTypeless,
  what: examineWhat,
};

/** What is wrong with a suspect, or nothing if the document is fine after all. */
export function examine(suspicion: Suspicion): Finding[] {
  const { slip, source, within = [], warning } = suspicion;
  return [EXAMINERS[slip](source, suspicion) ?? []].flat().map((finding) => ({
    ...finding,
    path: [...within, ...(finding.path ?? [])],
    warning: warning ?? finding.warning,
  }));
}
