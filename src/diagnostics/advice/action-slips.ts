import { isRecord, isText, Lazy } from '../../base/index.ts';
import type { Source } from '../../document/index.ts';
import { isPlaceholder, OPERATORS, SUBJECTS } from '../../values/index.ts';
import type { Definition } from '../../view/index.ts';
import { CURLY_QUOTES } from './cause.ts';
import type { Finding } from './explain.ts';
import { keySlip, keysOf, slip, writtenFor } from './node-slips.ts';
import { didYouMean, nearMiss, quote } from './suggest.ts';

const OPERATOR_NAMES = Object.keys(OPERATORS);

const CONDITION_KEYS = [...SUBJECTS, ...OPERATOR_NAMES, 'inContext', 'compareAsDates', 'andConditions', 'orConditions'];
const EVENT_KEYS = [
  'on',
  'stopPropagation',
  'preventDefault',
  'debounce',
  'confirm',
  'whenMessageIs',
  'whenHashIs',
  'whenHashWas',
];

/** The operators of other languages, and ours for each. */
const FOREIGN: [RegExp, string | undefined][] = [
  [/^(=+|eq|(is)?equals?(to)?|istrue|isfalse)$/i, 'is'],
  [/^(!=+|<>|ne|neq|not|(is)?notequals?(to)?)$/i, 'isNot'],
  [/^(gt|&gt;|(is)?(greater|more)than)$/i, '>'],
  [/^(gte?|=>|&gt;=|(is)?greaterthanorequal(to)?)$/i, '>='],
  [/^(lt|&lt;|(is)?lessthan)$/i, '<'],
  [/^(lte?|=<|&lt;=|(is)?lessthanorequal(to)?)$/i, '<='],
  [/^(includes|has)$/i, 'contains'],
  [/^(notcontains|doesnotcontain)$/i, 'containsNot'],
  [/^(in|oneof|isin)$/i, 'containedBy'],
  [/^notin$/i, 'containedByNot'],
  [/^(empty|isnull)$/i, 'isEmpty'],
  [/^(notempty|exists|isdefined|isset)$/i, 'isNotEmpty'],
  [/^(haslength|matches|startswith|endswith|between)$/i, undefined],
];

/** The properties of an entry, where they are known. A plugin's plain function may take any. */
function propertiesOf(source: Source): string[] | undefined {
  const list = source.parent?.key;
  if (list === 'andConditions' || list === 'orConditions') return [];
  const families = list === 'attributeTransforms' ? ['attributeTransformer'] : ['action', 'reaction'];
  const entry = families.map((family) => source.plugins.entry(family, String(source.get('what')))).find(Boolean);
  const definition: unknown = entry instanceof Lazy ? entry.loaded : entry;
  if (!isRecord(definition)) return undefined;
  return Object.entries((definition as unknown as Definition).props).flatMap(([name, { alias }]) => [
    name,
    alias ?? name,
  ]);
}

/** For a condition that has a subject and no operator, or an operator and no subject. */
export function examineCondition(source: Source): Finding | undefined {
  const properties = propertiesOf(source);
  const known = ['what', ...CONDITION_KEYS, ...EVENT_KEYS, ...(properties ?? [])];
  const others = keysOf(source).filter((key) => !known.includes(key));
  const subject = SUBJECTS.find((key) => source.has(key));
  if (!subject) {
    const key = others.find((other) => nearMiss(other, SUBJECTS) || /^(if|condition)$/.test(other));
    if (!key) return properties && slip(source, 'This condition has no "when" to test.', { warning: true });
    return keySlip(
      source,
      key,
      didYouMean(`This condition has no subject, but it has ${quote(key)}.`, nearMiss(key, SUBJECTS) ?? 'when'),
    );
  }
  const foreign = (key: string): (typeof FOREIGN)[number] | undefined => FOREIGN.find(([pattern]) => pattern.test(key));
  const key = others.find((other) => foreign(other) ?? nearMiss(other, OPERATOR_NAMES)) ?? (properties && others[0]);
  if (!key) {
    const message = `"${subject}" has no operator, so it always holds. Add one, such as "is: true" or "isNotEmpty:".`;
    return keySlip(source, subject, message, { warning: true });
  }
  const meant = foreign(key)?.[1] ?? nearMiss(key, OPERATOR_NAMES);
  const message = `There is no operator ${quote(key)}, so the condition always holds.`;
  return keySlip(
    source,
    key,
    meant ? didYouMean(message, meant) : `${message} Use ${OPERATOR_NAMES.join(', ')} or an $expr.`,
  );
}

/** For a `when` that is neither a reference nor an expression. */
export function examineSubject(when: Source): Finding {
  const { value } = when;
  const message = '"when" must be a reference or an $expr, so this condition never holds.';
  if (typeof value !== 'string') return slip(when, `${message} Write "when: ~~.name", with the operator beside it.`);
  if (/^[“”‘’„]/.test(value)) return slip(when, `${message} ${CURLY_QUOTES}`);
  if (isPlaceholder(when.value)) return slip(when, `${message} ${eventAdvice(when, value)}`);
  if (/^~*[\w.]+$/.test(value))
    return slip(when, didYouMean(message, `${/^~+/.exec(value)?.[0] ?? '~~'}.${value.replace(/^~+|^data\./, '')}`));
  return slip(when, `${message} To work a value out, write { $expr: "…" }.`);
}

/** The expression that says what a condition on a placeholder was meant to. */
function eventAdvice({ parent }: Source, placeholder: string): string {
  const subject = placeholder.replace(/^<.*?>/, (name) => (name.includes('new') ? '$event.target.value' : '$event'));
  const key = ['is', 'isNot'].find((name) => isText(parent?.get(name)));
  if (!key) return `To test the event, write when: { $expr: "${subject}" }.`;
  const operand = parent!.get(key);
  const isLiteral = typeof operand === 'string' && !operand.startsWith('~');
  const written = isLiteral ? `'${operand.replace(/['\\]/g, '\\$&')}'` : operand;
  const expression = JSON.stringify(`${subject} ${key === 'is' ? '==' : '!='} ${String(written)}`);
  return `To test the event, write when: { $expr: ${expression} }, with no "${key}".`;
}

/** For a reaction whose `on` is missing or is not text. */
export function examineEvent(source: Source): Finding {
  const never = `The reaction "${String(source.get('what'))}" never runs`;
  if (Array.isArray(source.get('on')))
    return slip(source.at('on'), `${never}: "on" takes one event. Write an entry for each.`);
  const key = source.has('on')
    ? undefined
    : (writtenFor(source, 'on') ?? keysOf(source).find((name) => /^on[A-Z]/.test(name)));
  const message = `${never}: give it the name of an event, such as "on: click"${key ? `, in place of ${quote(key)}` : ''}.`;
  return slip(source.has('on') ? source.at('on') : source, message);
}

/** For an entry of `actions` whose `what` is missing or is not text. */
export function examineWhat(source: Source): Finding {
  const key = writtenFor(source, 'what');
  const message = 'An action needs a "what" that names it, such as "what: hide"';
  return slip(source, `${message}${key ? `, in place of ${quote(key)}` : ''}.`, { code: 'unknown-action' });
}
