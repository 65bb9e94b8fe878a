// What every part needs: problems, limits, plain data, chunks and the registry of plugins.
export { ahead, workAhead } from './ahead.ts';
export { Chunk, Lazy } from './chunk.ts';
export {
  deepEqual,
  isBlank,
  isContainer,
  isRecord,
  isText,
  mapFields,
  readKey,
  readPath,
  startsWith,
  toList,
  type Container,
  type Fields,
  type Key,
  type Path,
} from './data.ts';
export { LIMITS } from './limits.ts';
export { keepUnchanged, toPlain } from './plain.ts';
export { RjError, toProblem, type ErrorCode, type Guess, type Problem, type Report } from './problems.ts';
export { mergeCollections, Registry, type Collection } from './registry.ts';
export { after, LONGEST_DELAY } from './time.ts';
