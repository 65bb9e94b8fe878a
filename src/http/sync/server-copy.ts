import { deepEqual, isRecord, type Fields } from '../../base/index.ts';
import type { Outcome } from './port.ts';

const kindOf = (value: unknown): string => (Array.isArray(value) ? 'list' : typeof value);

/** Many servers have a `data` key of their own, for a word such as "Stored". PHP writes an empty map as a list. */
const isOfKind = (told: unknown, sent: unknown): boolean =>
  sent == null || kindOf(told) === kindOf(sent) || (isRecord(told) && deepEqual(sent, []));

/** The syncable according to a reply. One that is not whole supplies what it has, so that saving can go on. */
export function serverCopy(sent: Fields, { body, error }: Outcome, status: Fields): Fields {
  const reply: Fields = isRecord(body) ? { ...body, data: isOfKind(body.data, sent.data) ? body.data : undefined } : {};
  const told: Fields = isRecord(reply.status) || (!error && reply.data != null) ? reply : {};
  if (told.submission_url && told.data != null) return { ...told };
  return {
    ...sent,
    ...told,
    submission_url: told.submission_url || sent.submission_url,
    data: told.data ?? sent.data,
    status: isRecord(told.status) ? told.status : status,
  };
}
