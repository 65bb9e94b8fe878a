import { addData } from './add-data.ts';
import { collectField } from './collect-field.ts';
import { fetchData } from './fetch-data.ts';
import { joinData } from './join-data.ts';
import { moveData } from './move-data.ts';
import { postMessage } from './post-message.ts';
import { printPage } from './print-page.ts';
import { redirectNow } from './redirect-now.ts';
import { removeData } from './remove-data.ts';
import { setClipboardData } from './set-clipboard-data.ts';
import { setData } from './set-data.ts';
import { stringifyData } from './stringify-data.ts';
import { submitData } from './submit-data.ts';
import { toggleData } from './toggle-data.ts';
import { triggerEvent } from './trigger-event.ts';

export const reactions = {
  addData,
  collectField,
  fetchData,
  joinData,
  moveData,
  postMessage,
  printPage,
  redirectNow,
  removeData,
  setClipboardData,
  setData,
  stringifyData,
  submitData,
  toggleData,
  triggerEvent,
};
