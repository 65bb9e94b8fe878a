// The server's half of `endpoint()`: holds each request under /api/ until the test says how to answer it.

const readBody = async (request) => Buffer.concat(await request.toArray()).toString();

function answer(response, { body = '', bytes, status = 200, headers = {}, fault }) {
  // A browser silently repeats a request whose reused connection closes without a byte. It gives up after this head.
  if (fault === 'drop')
    return void response.socket?.end('HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n');
  const text = typeof body === 'string';
  const content = bytes ? Buffer.from(bytes) : Buffer.from(text ? body : JSON.stringify(body));
  const promised = content.length + (fault === 'truncate' ? 100 : 0);
  const defaults = {
    'content-type': text ? 'text/plain' : 'application/json',
    'cache-control': 'no-store',
    connection: 'close',
  };
  response.writeHead(status, { ...defaults, 'content-length': promised, ...headers });
  if (fault === 'truncate') response.write(content, () => response.destroy());
  else response.end(content);
}

export function endpointsPlugin() {
  const endpoints = new Map();
  const find = (name) => endpoints.get(name) ?? endpoints.set(name, { requests: [], responses: [] }).get(name);
  const commands = {
    'endpoint-requests': ({ name }) => find(name).requests,
    'endpoint-always': ({ name, reply }) => void (find(name).reply = reply),
    'endpoint-reply': ({ name, index, reply }) => void answer(find(name).responses[index], reply),
  };
  return {
    name: 'endpoints',
    serverStart({ app }) {
      app.middleware.unshift(async (context, next) => {
        const name = /^\/api\/([\w-]+)/.exec(context.path)?.[1];
        if (!name) return next();
        context.respond = false;
        const { method, url, headers } = context.req;
        const text = await readBody(context.req).catch(() => '');
        const { requests, responses, reply } = find(name);
        requests.push({ method, url, headers, text });
        responses.push(context.res);
        if (reply) answer(context.res, reply);
      });
    },
    executeCommand: ({ command, payload }) => (command in commands ? (commands[command](payload) ?? true) : undefined),
  };
}
