import { isContainer } from '../../../src/base/index.ts';

/** Beyond this many characters, laying the text out would slow down every keystroke. */
const LONGEST = 50_000;

const describeFile = (_: string, value: unknown): unknown =>
  value instanceof File ? `File: ${value.name} (${value.size} bytes)` : typeof value === 'bigint' ? `${value}` : value;

export const asJson = (value: unknown): string => JSON.stringify(value, describeFile, 2) ?? 'undefined';

/** A line for each value, with its path. */
export function asList(value: unknown, path = ''): string {
  const entries = isContainer(value) ? Object.entries(value) : [];
  if (entries.length === 0) return path === '' ? asJson(value) : `${path}: ${asJson(value)}`;
  return entries.map(([key, child]) => asList(child, path === '' ? key : `${path}.${key}`)).join('\n');
}

export const shortened = (text: string): string =>
  text.length > LONGEST ? `${text.slice(0, LONGEST)}\n… and ${text.length - LONGEST} more characters` : text;
