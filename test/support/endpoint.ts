import { executeServerCommand } from '@web/test-runner-commands';
import { until } from './page.ts';

/**
 * An address on the test runner's HTTP server; anything after `url` reaches it too.
 * A reply is `{ body, bytes, status, headers, fault }`, where `fault` is `drop` or `truncate`.
 */
export function endpoint() {
  const name = crypto.randomUUID();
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
