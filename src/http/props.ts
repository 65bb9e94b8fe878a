import { isContainer, isRecord } from '../base/index.ts';
import type { Cell } from '../store/index.ts';
import { location, reactions, value, type Prop } from '../view/index.ts';
import type { HttpRequest } from './request.ts';
// The properties that all who ask a server have in common.

/** Those of a request whose timeout has this default. */
export const requestProps = (
  defaultTimeout?: number,
): { statusPath: Prop<Cell | undefined>; headers: Prop; timeout: Prop } => ({
  statusPath: location('Gets `{ loading, error, status, headers }`.'),
  headers: value("Headers to add to the root's.", { type: 'object' }),
  timeout: value('Milliseconds until the request counts as failed.', { type: 'number', default: defaultTimeout }),
});

export const FOLLOW_UPS = {
  onSuccess: reactions('Reactions without `on`, run once the reply is written. Their event is the `response`.'),
  onError: reactions('Reactions without `on`, run after a failure, which then raises no `rj-error`.'),
};

/** What those properties add to a request. */
export function settingsOf({
  headers,
  timeout,
}: {
  headers: unknown;
  timeout: unknown;
}): Pick<HttpRequest, 'headers' | 'timeout'> {
  const texts = Object.entries(isRecord(headers) ? headers : {}).filter(
    ([, text]) => text != null && !isContainer(text),
  );
  return {
    headers: Object.fromEntries(texts.map(([name, text]) => [name, String(text)])),
    timeout: Number(timeout) || 0,
  };
}
