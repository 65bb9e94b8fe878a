import { fetchExtras } from '../extras/load.ts';
import { lazyExports } from '../lazy.ts';
import { addData } from './add-data.ts';
import { fetchData } from './fetch-data.ts';
import { moveData } from './move-data.ts';
import { removeData } from './remove-data.ts';
import { setData } from './set-data.ts';
import { submitData } from './submit-data.ts';

export const reactions = {
  addData,
  fetchData,
  moveData,
  removeData,
  setData,
  submitData,
  ...lazyExports(
    fetchExtras,
    'collectField',
    'joinData',
    'postMessage',
    'printPage',
    'redirectNow',
    'setClipboardData',
    'stringifyData',
    'toggleData',
    'triggerEvent',
  ),
};
