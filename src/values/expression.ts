import { Chunk } from '../base/index.ts';

export { isExpression } from '../document/index.ts';

export const expressions = new Chunk(() => import('./expressions/index.ts'));
