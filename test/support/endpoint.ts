import { executeServerCommand } from '@web/test-runner-commands';
import { until } from './page.ts';

/** The endpoints of the running test. Those that a file makes as it loads last for all of its tests. */
const names = [];
before(() => void (names.length = 0));

// A save that is never answered outlives its page, and keeps one of the browser's six connections from every later file.
afterEach(() => Promise.all(names.splice(0).map((name) => executeServerCommand('endpoint-close', { name }))));

/**
 * An address on the test runner's HTTP server; anything after `url` reaches it too.
 * A reply is `{ body, bytes, status, headers, fault }`, where `fault` is `drop` or `truncate`. Each
 * `{ events, end }` is a further part of an event stream. Once its test is over, it answers 410.
 */
export function endpoint() {
  const name = crypto.randomUUID();
  names.push(name);
  let taken = 0;
  const requests = async () =>
    (await executeServerCommand('endpoint-requests', { name })).map((request, index) => ({
      ...request,
      json: /json/.test(request.headers['content-type']) && request.text ? JSON.parse(request.text) : undefined,
      reply: (reply) => executeServerCommand('endpoint-reply', { name, index, reply }),
    }));
  return {
    url: `/api/${name}`,
    /** All that arrived so far. */
    requests,
    /** Answers every later request at once. */
    always: (reply) => executeServerCommand('endpoint-always', { name, reply }),
    /** Waits for the next request, which stays open until its `reply`. */
    async next() {
      await until(async () => (await requests()).length > taken);
      return (await requests())[taken++];
    },
  };
}

// Tests leave failed saves behind, and nobody is there to answer the browser's question when the page closes.
addEventListener('beforeunload', (event) => event.isTrusted && event.stopImmediatePropagation(), true);
