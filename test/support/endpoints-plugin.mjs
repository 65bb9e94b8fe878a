// The server's half of `endpoint()`: holds each request under /api/ until the test says how to answer it.

const readBody = async (request) => Buffer.concat(await request.toArray()).toString();

function answer(response, { body = '', bytes, status = 200, headers = {}, fault, events, end }) {
  if (events !== undefined) {
    if (!response.headersSent)
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
    return void response[end ? 'end' : 'write'](events);
  }
  // A browser silently repeats a request whose reused connection closes without a byte. It gives up after this head:
  // Chromium and Firefox for the two lengths, WebKit for the redirect to nowhere.
  if (fault === 'drop')
    return void response.socket?.end(
      'HTTP/1.1 302 Found\r\nLocation: data:,\r\nConnection: close\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n',
    );
  const text = typeof body === 'string';
  const content = bytes ? Buffer.from(bytes) : Buffer.from(text ? body : JSON.stringify(body));
  const promised = content.length + (fault === 'truncate' ? 100 : 0);
  const defaults = {
    'content-type': text ? 'text/plain' : 'application/json',
    'cache-control': 'no-store',
    // WebKitGTK overlooks missing bytes if it was told that the connection would close.
    connection: fault === 'truncate' ? 'keep-alive' : 'close',
  };
  response.writeHead(status, { ...defaults, 'content-length': promised, ...headers });
  if (fault === 'truncate') response.write(content, () => response.destroy());
  else response.end(content);
}

/** Ends the requests that are still open, and refuses all that come later. */
function close(endpoint) {
  endpoint.reply = { status: 410 };
  for (const response of endpoint.responses) {
    if (!response.headersSent) answer(response, endpoint.reply);
    else if (!response.writableEnded) response.end();
  }
}

export function endpointsPlugin() {
  const endpoints = new Map();
  const find = (name) => endpoints.get(name) ?? endpoints.set(name, { requests: [], responses: [] }).get(name);
  const commands = {
    'endpoint-requests': ({ name }) => find(name).requests,
    'endpoint-always': ({ name, reply }) => void (find(name).reply = reply),
    'endpoint-close': ({ name }) => close(find(name)),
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
