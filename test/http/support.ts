import { $, click, mount, until } from '../support/page.ts';

/** Replies that must change nothing, and what the error says of each. */
export const BAD_REPLIES = {
  'a 404': [{ status: 404, body: { why: 'gone' } }, /404/],
  'a 500 page': [{ status: 500, body: '<html>Oops</html>' }, /500/],
  'a dropped connection': [{ fault: 'drop' }, /could not be reached/],
  'a reply that breaks off': [{ body: { a: 1 }, fault: 'truncate' }, /cut short|could not be reached/],
  'incomplete JSON': [{ body: '{"a": [1, ' }, /incomplete JSON/],
  'a login page': [{ body: '<!DOCTYPE html><title>Log in</title>' }, /HTML page/],
  'a warning before the JSON': [{ body: '<b>Warning</b> {}', headers: { 'content-type': 'text/html' } }, /HTML/],
  'a notice before the JSON': [{ body: 'Notice: {}', headers: { 'content-type': 'application/json' } }, /broken/],
};

/** A button for each reaction, which a click fires. `heard` gathers the events of their requests. */
export async function buttons(reactions, data = {}, properties = {}) {
  const renderView = [reactions].flat().map((reaction, index) => ({
    type: 'button',
    content: 'go',
    attributes: { id: `b${index}` },
    actions: [{ on: 'click', ...reaction }],
  }));
  const root = await mount({ renderView, data }, properties);
  const heard = [];
  for (const type of ['response', 'responseError']) root.addEventListener(type, (event) => heard.push(event), true);
  return { root, heard };
}

export const into = (url, updateDataAtLocation, more) => ({
  what: 'fetchData',
  url,
  updateOnlyData: true,
  updateDataAtLocation,
  ...more,
});

export const idle = (selector = 'button') => until(() => $(selector).hasAttribute('data-is-submitting'), false);

/** Clicks a button, and answers the request that it makes. */
export async function exchange(api, reply, selector = 'button') {
  await click(selector);
  const request = await api.next();
  await request.reply(reply);
  await idle(selector);
  return request;
}

/** Gives a request that should not be made the time to arrive. */
export const pause = () => new Promise((done) => setTimeout(done, 120));

export function pretend(target, name, value) {
  Object.defineProperty(target, name, { value, configurable: true });
  return () => delete target[name];
}

export function hidePage() {
  const restore = pretend(document, 'visibilityState', 'hidden');
  document.dispatchEvent(new Event('visibilitychange'));
  restore();
}

export const asksBeforeClosing = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
