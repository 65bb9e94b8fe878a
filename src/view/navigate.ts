import { RjError } from '../base/index.ts';
import { cleanUrl } from './safety.ts';

/** Sends the page to a URL. An empty one does nothing. */
export function navigate(url: unknown, replace = false): void {
  if (typeof url !== 'string' || url === '') return;
  if (!isNavigable(url)) {
    throw new RjError('unsafe', `The page was not sent to "${url}": only web, mailto: and tel: addresses are allowed.`);
  }
  if (replace) location.replace(url);
  else location.assign(url);
}

/** Whether the page may be sent to a URL: a relative one, or one for the web, mail or a telephone. */
function isNavigable(url: string): boolean {
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(cleanUrl(url))?.[1];
  return scheme === undefined || /^(https?|mailto|tel)$/i.test(scheme);
}
