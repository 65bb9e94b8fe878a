// What a document writes in place of a value, compiled to a function of a scope.
export { compileCondition, SUBJECTS, type Condition } from './conditions.ts';
export { compileCounter, jsonPath } from './counter.ts';
export { expressions, isExpression } from './expression.ts';
export { followItems, type Items } from './items.ts';
export { OPERATORS } from './operators.ts';
export { compileParameters, ParameterCell } from './parameters.ts';
export { isPlaceholder, readPlaceholder } from './placeholders.ts';
export { isReference, Reference, splitPath } from './reference.ts';
export { compileSegments } from './segments.ts';
export { readTranslations, say, translations } from './translate.ts';
export { compileUrl } from './url.ts';
export { checkText, compileLocation, compileValue, constant, isDynamic, type Getter } from './value.ts';
