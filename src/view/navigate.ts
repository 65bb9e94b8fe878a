import { RjError } from '../problems.ts';
import { isNavigable } from './safety.ts';

/** Sends the page to a URL. An empty one does nothing. */
export function navigate(url: unknown, replace = false): void {
  if (typeof url !== 'string' || url === '') return;
  if (!isNavigable(url)) {
    throw new RjError('unsafe', `The page was not sent to "${url}": only web, mailto: and tel: addresses are allowed.`);
  }
  if (replace) location.replace(url);
  else location.assign(url);
}
