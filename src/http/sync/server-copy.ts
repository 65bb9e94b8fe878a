import { isRecord, type Fields } from '../../store/data.ts';
import type { Outcome } from './port.ts';

/** The syncable according to a reply. One that is not whole supplies what it has, so that saving can go on. */
export function serverCopy(sent: Fields, { body, error }: Outcome, status: Fields): Fields {
  const told = isRecord(body) && (isRecord(body.status) || (!error && body.data != null)) ? body : {};
  if (told.submission_url && told.data != null) return { ...told };
  return {
    ...sent,
    ...told,
    submission_url: told.submission_url || sent.submission_url,
    data: told.data ?? sent.data,
    status: isRecord(told.status) ? told.status : status,
  };
}
