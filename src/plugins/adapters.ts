import type { Families } from './registry.ts';

const unsupported = (): never => {
  throw new TypeError('A plugin must be a definition.');
};

/** Turns a plugin written as a plain function or a class into a definition. */
export const ADAPTERS: { [F in keyof Families]: (plugin: never) => Families[F] } = {
  element: unsupported,
  action: unsupported,
  reaction: unsupported,
  attributeTransformer: unsupported,
};
