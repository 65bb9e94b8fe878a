// Calendar days, written as `YYYY-MM-DD`. They are counted in UTC, where every day has the same length.
import { toNumber } from '../convert.ts';
import { defineFunction, type Functions } from './definition.ts';

const DAY = 86_400_000;
const STEPS_PER_DAY = 20;

const toDay = (time: number): string | undefined => /^\d{4}-\d\d-\d\d/.exec(new Date(time).toJSON() ?? '')?.[0];

/** The start of a day, or of the one that a date and time is written on. `NaN` for anything else, such as 30 February. */
function startOf(day: unknown): number {
  const written = typeof day === 'string' ? /^\d{4}-\d\d-\d\d(?=$|[T ])/.exec(day)?.[0] : undefined;
  const time = Date.parse(written ?? '');
  return toDay(time) === written ? time : NaN;
}

export const dayFunctions: Functions = {
  today: defineFunction({
    dependsOn: 'unshared',
    parameters: [],
    description: 'The day that it is for the reader, as `YYYY-MM-DD`.',
    run(_, run) {
      run.spend(STEPS_PER_DAY);
      const now = new Date();
      return toDay(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
    },
  }),
  addDays: defineFunction({
    parameters: ['day', 'number'],
    description: 'The day so many days later, or earlier for a negative number. Nothing if it is given no day.',
    run([day, number], run) {
      run.spend(STEPS_PER_DAY);
      return toDay(startOf(day) + Math.trunc(toNumber(number)) * DAY);
    },
  }),
  daysBetween: defineFunction({
    parameters: ['from', 'to'],
    description:
      'The number of days from one day to another, negative if that is earlier. Nothing if either is no day.',
    run([from, to], run) {
      run.spend(STEPS_PER_DAY);
      const days = (startOf(to) - startOf(from)) / DAY;
      return Number.isNaN(days) ? undefined : days;
    },
  }),
};
