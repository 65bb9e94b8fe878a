/** A control, or what stands for one, that the browser has found wrong. */
export type Invalid = Pick<HTMLInputElement, 'validity'> & Partial<Pick<HTMLInputElement, 'type' | 'getAttribute'>>;

interface Rule {
  readonly flag: keyof ValidityState;
  /** The only type of input that it is for. */
  readonly type?: string;
  /** The attribute whose value the message gets, under that name. */
  readonly value?: string;
}

/** The keys that replace the browser's validation messages. The first rule that is broken speaks. */
export const VALIDITY: Record<string, Rule> = {
  'rj.badInput': { flag: 'badInput' },
  'rj.required': { flag: 'valueMissing' },
  'rj.email': { flag: 'typeMismatch', type: 'email' },
  'rj.url': { flag: 'typeMismatch', type: 'url' },
  'rj.pattern': { flag: 'patternMismatch', value: 'title' },
  'rj.minLength': { flag: 'tooShort', value: 'minLength' },
  'rj.maxLength': { flag: 'tooLong', value: 'maxLength' },
  'rj.min': { flag: 'rangeUnderflow', value: 'min' },
  'rj.max': { flag: 'rangeOverflow', value: 'max' },
  'rj.step': { flag: 'stepMismatch', value: 'step' },
};

/** The key and the values of the browser's message. An error that the document or a script has set has none. */
export function complaintOf(control: Invalid): [key: string, values: object] | undefined {
  const { validity } = control;
  const broken = Object.entries(VALIDITY).find(
    ([, { flag, type }]) => validity[flag] && (!type || type === control.type),
  );
  if (!broken || validity.customError) return undefined;
  const [key, { value }] = broken;
  return [key, value ? { [value]: control.getAttribute?.(value) } : {}];
}
