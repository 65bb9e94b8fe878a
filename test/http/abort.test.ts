import { send } from '../../src/http/request.ts';
import { endpoint } from '../support/endpoint.ts';
import { until } from '../support/page.ts';

const host = { headers: () => ({}), allowedOrigins: () => undefined };

/** WebKit does not let a page ask for a collection, so there this makes enough garbage for one. */
async function collectGarbage() {
  if (globalThis.gc) return globalThis.gc();
  for (let round = 0; round < 20; round++) {
    new ArrayBuffer(50_000_000);
    Array.from({ length: 200_000 }, (_, index) => ({ index }));
    await new Promise((done) => setTimeout(done));
  }
}

describe('a request that has outlived a garbage collection', () => {
  it('can still be aborted', async () => {
    const [api, controller] = [endpoint(), new AbortController()];
    let ended = false;
    void send(host, { url: api.url, signal: controller.signal }).then(() => (ended = true));
    await api.next();
    await collectGarbage();
    controller.abort();
    await until(() => ended);
  });

  it('can still be aborted while it streams', async () => {
    const [api, controller] = [endpoint(), new AbortController()];
    const sent = send(host, { url: api.url, signal: controller.signal, streams: true });
    await (await api.next()).reply({ events: 'data: 1\n\n' });
    let ended = false;
    (await sent).stream.pipeTo(new WritableStream()).catch(() => (ended = true));
    await collectGarbage();
    controller.abort();
    await until(() => ended);
  });
});
