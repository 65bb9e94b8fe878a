// Starts WebKitGTK behind its WebDriver server, on a virtual screen if there is no other.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE = 60_000;
const PATIENCE_AT_START = 20_000;

async function listen(server) {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return server.address().port;
}

async function freePort() {
  const probe = createServer();
  const port = await listen(probe);
  await once(probe.close(), 'close');
  return port;
}

/** One browser. `close()` ends all that `open()` has started, however far that got. */
export class Browser {
  #endings = [];
  #url;
  #last = Promise.resolve();

  async open({ driver, xvfb }) {
    process.once('exit', this.close);
    const screen = xvfb && { DISPLAY: await this.#startScreen(xvfb), GDK_BACKEND: 'x11' };
    const port = await freePort();
    this.#spawn(driver, ['--host=127.0.0.1', `--port=${port}`], {
      // Without a graphics card, compositing is emulated and slow.
      env: { ...process.env, ...screen, WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
    });
    this.#url = `http://127.0.0.1:${port}`;
    await this.#untilReady();
    const capabilities = { alwaysMatch: { proxy: await this.#startDeadEnd() } };
    const { sessionId } = await this.send('POST', '/session', { capabilities }, PATIENCE_AT_START);
    this.#url += `/session/${sessionId}`;
  }

  /** Sends a WebDriver command, after those before it. */
  send(method, path, body, patience = PATIENCE) {
    const answer = this.#last.then(async () => {
      const signal = AbortSignal.timeout(patience);
      const response = await fetch(this.#url + path, { method, body: JSON.stringify(body), signal }).catch((cause) => {
        throw new Error(`WebKit's driver did not answer ${path}: ${cause.message}`, { cause });
      });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`WebKit's driver refused ${path}: ${value.error}. ${value.message}`);
      return value;
    });
    this.#last = answer.catch(() => {});
    return answer;
  }

  close = () => {
    process.off('exit', this.close);
    while (this.#endings.length) this.#endings.pop()();
  };

  /** In a process group of its own, so that its children end with it. */
  #spawn(command, args, options) {
    const child = spawn(command, args, { stdio: 'ignore', detached: true, ...options });
    this.#endings.push(() => {
      try {
        process.kill(-child.pid);
      } catch {
        // It has ended by itself.
      }
    });
    return child;
  }

  async #startScreen(xvfb) {
    const args = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'];
    const { stdout } = this.#spawn(xvfb, args, { stdio: ['ignore', 'pipe', 'ignore'] });
    const [number] = await once(stdout, 'data', { signal: AbortSignal.timeout(PATIENCE_AT_START) });
    return `:${parseInt(number)}`;
  }

  /** Nothing that a test renders can reach beyond this machine: other hosts go to a proxy that hangs up. */
  async #startDeadEnd() {
    const server = createServer((socket) => socket.destroy());
    const address = `127.0.0.1:${await listen(server)}`;
    this.#endings.push(() => server.close());
    return { proxyType: 'manual', httpProxy: address, sslProxy: address, noProxy: ['127.0.0.1', 'localhost'] };
  }

  async #untilReady() {
    for (const deadline = Date.now() + PATIENCE_AT_START; ; await sleep(50)) {
      try {
        return await this.send('GET', '/status');
      } catch (cause) {
        if (Date.now() > deadline) throw new Error("WebKit's driver did not start.", { cause });
      }
    }
  }
}
