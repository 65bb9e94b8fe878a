// From text to a document, and the places in it.
export { decode, type Decoded } from './decode.ts';
export { DefaultedSource } from './defaults.ts';
export { fileOf, withIncludes } from './includes.ts';
export { readInline } from './inline.ts';
export { isLongInteger, parseJson } from './json.ts';
export { reportWithin } from './nested.ts';
export { FileText, hasOtherKeys, readDocument, readValue, SECTIONS, yaml, type RjDocument } from './read.ts';
export type { RjAction, RjBuild, RjCondition, RjDataSource, RjNode, RjReference, RjView } from './rjbuild.ts';
export { MergedSource, Source, type Origin, type Slip, type Suspicion } from './source.ts';
export { hasTranslations, isExpression, messageNodes } from './messages.ts';
