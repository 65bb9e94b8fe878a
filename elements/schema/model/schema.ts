import type { Path } from '../../../src/base/index.ts';

/**
 * A JSON Schema as `readSchema` leaves it. Each keyword is well formed, `true` and `false` are schemas like any other,
 * and `$ref` and the dependencies have become entries of `allOf`. So it may hold itself.
 */
export interface Schema {
  /** Tells it from the others. */
  readonly serial: number;
  /** Where it is written. */
  readonly path: Path;
  /** It was `false`. */
  never?: boolean;
  /** A part of it could not be read, and that was reported. */
  broken?: boolean;
  /** Its `format`, whether or not the validator is to check that. */
  formatName?: string;

  title?: string;
  description?: string;
  default?: unknown;
  readOnly?: boolean;
  type?: string[];
  const?: unknown;
  enum?: unknown[];
  format?: string;
  pattern?: string;
  minimum?: number;
  maximum?: number;
  minItems?: number;
  maxItems?: number;
  maxProperties?: number;
  uniqueItems?: boolean;
  required?: string[];
  properties?: Record<string, Schema>;
  patternProperties?: Record<string, Schema>;
  additionalProperties?: Schema;
  prefixItems?: Schema[];
  items?: Schema;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
}

let lastSerial = 0;

export const newSchema = (path: Path, keywords?: Partial<Schema>): Schema => ({
  ...keywords,
  serial: ++lastSerial,
  path,
});

/** A path as a `$ref` would spell it. */
export const toPointer = (path: Path): string =>
  ['#', ...path.map((key) => String(key).replaceAll('~', '~0').replaceAll('/', '~1'))].join('/');

/** The keys of a JSON Pointer that stands in a URI, without its `#`. */
export function fromPointer(pointer: string): string[] {
  const decode = (text: string): string => {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  };
  const keys = pointer.split('/').slice(1);
  return keys.map((key) => decode(key).replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** A schema, and those that hold for the same value whatever that is. */
export function withBases(schema: Schema): Schema[] {
  const found = new Set([schema]);
  for (const { allOf = [] } of found) for (const base of allOf) found.add(base);
  return [...found];
}

export const propertyOf = ({ properties }: Schema, key: string): Schema | undefined =>
  properties && Object.hasOwn(properties, key) ? properties[key] : undefined;
