import { isBlank, isRecord, isText } from '../../../base/index.ts';
import { isWords, toNumber } from '../convert.ts';
import { mistake } from '../mistakes.ts';
import { defineFunction, type Functions } from './definition.ts';
import { LANGUAGE, localised } from './intl.ts';

const STEPS_TO_TRANSLATE = 20;

const numberFormat = localised((locales, options) => new Intl.NumberFormat(locales, options));
const dateFormat = localised((locales, options) => new Intl.DateTimeFormat(locales, options));

const isCalendarDate = (value: unknown): value is string =>
  typeof value === 'string' && /^\d{4}(-\d\d){0,2}$/.test(value);

function toDate(value: unknown): Date | undefined {
  if (isBlank(value)) return undefined;
  const date = new Date(isWords(value) || isCalendarDate(value) ? value : toNumber(value));
  if (Number.isNaN(date.getTime())) return undefined;
  // Browsers read 30 February as a day in March.
  return isCalendarDate(value) && !date.toISOString().startsWith(value) ? undefined : date;
}

export const formatFunctions: Functions = {
  formatNumber: defineFunction({
    dependsOn: LANGUAGE,
    parameters: ['value', 'options?'],
    description: 'A number in the nearest `lang`, with the options of `Intl.NumberFormat`. Nothing if it is no number.',
    run([value, options], run) {
      const format = numberFormat(run, options);
      const number = toNumber(value);
      // Adding zero turns -0, which would be shown with its sign, into 0.
      return Number.isNaN(number) ? undefined : format.format(number + 0);
    },
  }),
  formatDate: defineFunction({
    dependsOn: LANGUAGE,
    parameters: ['value', 'options?'],
    description:
      'An ISO date or a time in milliseconds in the nearest `lang`, with the options of `Intl.DateTimeFormat`. Nothing if it is no date.',
    run([value, options], run) {
      // A date without a time is read as midnight in UTC, so only that zone is sure to show the same day.
      const inUtc = isCalendarDate(value) && (options == null || isRecord(options));
      const format = dateFormat(run, inUtc ? { ...options, timeZone: 'UTC' } : options);
      const date = toDate(value);
      return date && format.format(date);
    },
  }),
  t: defineFunction({
    dependsOn: LANGUAGE,
    parameters: ['key', 'values?'],
    description:
      'The message of `translations` in the nearest `lang`, filled from an object. The key if there is none.',
    run([key, values], run) {
      if (values != null && !isRecord(values)) throw mistake('The values of a message must be an object.');
      if (!isText(key)) return undefined;
      const { scope } = run;
      run.spend(STEPS_TO_TRANSLATE);
      return run.weigh(scope.runtime.translator?.find(scope, String(key), values) ?? String(key));
    },
  }),
};
