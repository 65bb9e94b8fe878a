import { RjError } from '../../base/index.ts';
import type { Place } from './lines.ts';

/** Why a text cannot be read, and where to mend it. */
export type Cause = Partial<Place> & { message: string };

/** An error that names its cause already. */
export class Explained extends RjError {}

// What editors and web pages do to text, which comes up in more than one place.
export const CURLY_QUOTES = 'Curly quotes do not count as quotes: use straight ones (").';
export const ODD_SPACE =
  'The line is indented with non-breaking spaces, as text copied from a page is. Use plain ones.';
export const ODD_SPACE_AFTER =
  'The space after the colon is a non-breaking one, which YAML takes for text. Use a plain one.';
export const LONG_DASH = 'A list item starts with a plain hyphen (-), and this is a long dash, as editors make of one.';
