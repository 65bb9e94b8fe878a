// What is wrong with a value, in words for whoever fills in the form.
import { isBlank, isContainer, readKey, type Fields } from '../../../src/base/index.ts';
import type { Member } from './members.ts';
import { holds } from './rules.ts';
import type { Schema } from './schema.ts';
import { Shape } from './shape.ts';
import { labelFor } from './unions.ts';
import { accepts, breachesOf, type Breach } from './validator.ts';
import { memberAt } from './values.ts';

/** The arguments of `say`. */
export type Words = readonly [key: string, english: string, values?: Fields];

export const MISSING: Words = ['rj.required', 'Fill in this field.'];
const INVALID: Words = ['rj.invalid', 'This value is not valid.'];
const CHOOSE: Words = ['rj.choose', 'Choose one of the options.'];
export const REPEATED: Words = ['rj.unique', 'No two may be the same.'];
const PATTERN: Words = ['rj.pattern', 'This is not in the form that is asked for.', { title: '' }];

export const notAllowed = (name: string): Words => ['rj.notAllowed', '“{name}” is not allowed here.', { name }];

const FORMATS: Record<string, Words> = {
  email: ['rj.email', 'Enter an email address, such as name@example.com.'],
  uri: ['rj.url', 'Enter a whole address, such as https://example.com.'],
  date: ['rj.date', 'Enter a date.'],
  time: ['rj.time', 'Enter a time of day.'],
  'date-time': ['rj.dateTime', 'Enter a date and a time.'],
};

/** For each keyword that sets a limit: its words, and the name under which they get that limit. */
const LIMITS: Record<string, [key: string, english: string, name: string]> = {
  minLength: ['rj.minLength', 'Use {minLength} or more characters.', 'minLength'],
  maxLength: ['rj.maxLength', 'Use {maxLength} or fewer characters.', 'maxLength'],
  minimum: ['rj.min', 'Enter {min} or more.', 'min'],
  maximum: ['rj.max', 'Enter {max} or less.', 'max'],
  exclusiveMinimum: ['rj.above', 'Enter more than {min}.', 'min'],
  exclusiveMaximum: ['rj.below', 'Enter less than {max}.', 'max'],
  multipleOf: ['rj.step', 'Enter a multiple of {step}.', 'step'],
  minItems: ['rj.minItems', 'Give at least {min}.', 'min'],
  maxItems: ['rj.maxItems', 'Give at most {max}.', 'max'],
  minProperties: ['rj.minItems', 'Give at least {min}.', 'min'],
  maxProperties: ['rj.maxItems', 'Give at most {max}.', 'max'],
};

function wordsFor({ keyword, key }: Breach, part: Schema, shape: Shape): Words | undefined {
  if (Object.hasOwn(LIMITS, keyword)) {
    const [name, english, value] = LIMITS[keyword]!;
    return [name, english, { [value]: readKey(part, keyword) }];
  }
  if (key !== undefined) {
    // An entry that has rules speaks for itself.
    const speaks = keyword !== 'propertyNames' && keyword !== 'patternProperties' && memberAt(shape, key)?.rules[0];
    return speaks ? undefined : notAllowed(key);
  }
  switch (keyword) {
    case 'type':
      if (shape.kind !== 'number') return INVALID;
      return part.type!.includes('number') ? ['rj.number', 'Enter a number.'] : ['rj.integer', 'Enter a whole number.'];
    case 'const':
      return ['rj.const', 'This must be {value}.', { value: labelFor(part.const) }];
    case 'enum':
      return CHOOSE;
    case 'format':
    case 'pattern':
      return (readKey(FORMATS, part.formatName ?? '') as Words | undefined) ?? PATTERN;
    case 'uniqueItems':
      return REPEATED;
    default:
      return undefined;
  }
}

const missing = ({ kind }: Shape): Words => (kind === 'choice' ? CHOOSE : MISSING);

export const meets = ({ rules }: Member, value: unknown): boolean =>
  rules.every((rule) => !holds(rule) || accepts(rule.schema, value));

const ownFaults = (shape: Shape, value: unknown): Words[] =>
  shape.parts.flatMap((part) =>
    breachesOf(part, value)
      .map((breach) => wordsFor(breach, part, shape))
      .filter((words) => !!words),
  );

/** What is wrong with the value of one field. */
export function faultOf(member: Member, shape: Shape, value: unknown): Words | undefined {
  if (value === undefined) return member.required && !shape.nullable ? missing(shape) : undefined;
  if (meets(member, value)) return undefined;
  if (isBlank(value)) return missing(shape);
  return ownFaults(shape, value)[0] ?? (shape.is('choice', 'choices') ? CHOOSE : INVALID);
}

export interface Fault {
  readonly path: string[];
  /** The title or the key of each step on that path. */
  readonly labels: string[];
  readonly words: Words;
}

/** All that is wrong with a value that is complete. */
export function faultsIn(member: Member, value: unknown, path: string[] = [], labels: string[] = []): Fault[] {
  const shape = Shape.of(member, value);
  const here = (words: Words): Fault => ({ path, labels, words });
  if (!isContainer(value) || !shape.isGroup) {
    const words = faultOf(member, shape, value);
    return words ? [here(words)] : [];
  }
  if (meets(member, value)) return [];
  const isList = Array.isArray(value);
  const inner = [...new Set([...shape.members.keys(), ...Object.keys(value)])].flatMap((key) => {
    const [rules, child] = [memberAt(shape, key), readKey(value, key)];
    if (!rules) return [];
    const title = shape.is('list', 'map') ? undefined : Shape.of(rules, child).get('title');
    return faultsIn(rules, child, [...path, key], [...labels, title ?? (isList ? String(+key + 1) : key)]);
  });
  // The empty positions of a tuple have said that it is too short.
  const own = shape.kind === 'tuple' && inner.length > 0 ? [] : ownFaults(shape, value).map(here);
  return own.length + inner.length > 0 ? [...own, ...inner] : [here(INVALID)];
}
