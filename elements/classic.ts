// The entry of the classic script. It sets its global itself, since a CMS may wrap it in a function.
import * as api from './index.ts';

Object.assign(globalThis, { ReactiveJson: { ...api } });
