/** What servers write: a day, a time of day, or both, with or without a zone. A year may have six digits. */
const STAMP = /^(?:\+0?)?(\d{4,}-\d\d-\d\d)?[T ]?(?:(\d\d:\d\d(?::\d\d)?)(\.\d+)? ?(Z|UTC|[+-]\d\d)?:?(\d\d)?)?/;

export const hasZone = (text: string): boolean => Boolean(STAMP.exec(text)?.[4]);

/** `Date` reads a long year only with a sign and six digits. */
export const parseDate = (text: string): Date =>
  new Date(text.replace(/^\d{5,}/, (year) => `+${year.padStart(6, '0')}`));

/** A timestamp as an input of this type takes it. Any other text is left as it is. */
export function fitDate(text: string, type: string): string {
  if (!/date|time/.test(type)) return text;
  const [, day, time, fraction = '', zone, minutes = '00'] = STAMP.exec(text) ?? [];
  const clock = (time ?? '00:00') + fraction.slice(0, 4);
  if (type === 'time') return time ? clock : text;
  if (!day) return text;
  if (type === 'date') return day;
  if (!zone) return `${day}T${clock}`;
  const instant = parseDate(`${day}T${time}${/\d/.test(zone) ? `${zone}:${minutes}` : 'Z'}`);
  const local = new Date(+instant - instant.getTimezoneOffset() * 60_000).toJSON() as string | null;
  return local?.replace(/^\+0?|(:00)?\..*/g, '') ?? '';
}
