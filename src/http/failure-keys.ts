/** The keys in `translations` for the ways in which a request fails, as the reference lists them. */
export const FAILURES = {
  'rj.requestStatus': 'The server answered with an error, whose number is `{status}`.',
  'rj.requestTimeout': 'The server did not answer within `{timeout}` milliseconds.',
  'rj.requestOffline': 'The browser is offline.',
  'rj.requestUnreachable': 'The server could not be reached, or its reply was cut short.',
  'rj.requestFailed': 'Any other failure, and one above that has no message. `{reason}` is the English sentence.',
};
