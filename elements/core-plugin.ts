import * as content from './content/index.ts';
import * as fields from './fields/index.ts';
import * as structure from './structure/index.ts';
import type { Collection } from '../src/base/index.ts';
import { builtins } from '../src/builtins/index.ts';
import { lazyActions, lazyElements, widgets } from './chunks.ts';
import { inputWrappers } from './fields/input-wrappers.ts';
import { clearDraft } from './forms/draft-clear.ts';
import { showToast } from './widgets/show-toast.ts';

/** Every built-in, as a collection like any other. */
export const corePlugin: Collection = {
  ...builtins,
  element: { ...structure, ...fields, ...inputWrappers, ...content, ...lazyElements },
  action: { ...builtins.action, ...lazyActions },
  reaction: { ...builtins.reaction, clearDraft, showToast },
  wait: widgets.definitions('confirm'),
};
