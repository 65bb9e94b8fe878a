// The wording that the reference and llms.txt have in common.

export const code = (text) => `\`${text}\``;

/** A value as an author would write it. */
export const shown = (value) => code(typeof value === 'string' && /^\w/.test(value) ? value : JSON.stringify(value));

export const sorted = (definitions) => Object.entries(definitions).toSorted(([a], [b]) => a.localeCompare(b, 'en'));

export const except = (definitions, leaveOut) =>
  Object.fromEntries(Object.entries(definitions).filter(([name, definition]) => !leaveOut(definition, name)));

/** How an expression calls a function. */
export const signature = (name, { parameters, variadic }) =>
  code(`${name}(${[...parameters, ...(variadic ? ['…'] : [])].join(', ')})`);
