import { lazy } from '../lazy.ts';

export const fetchExtras = (): Promise<typeof import('./index.ts')> => import('./index.ts');

export const extras = lazy(fetchExtras);
