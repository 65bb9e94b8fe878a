// The backend of the examples. It speaks JSON, and keeps what it is sent in memory.
import { describeApiary, registerApiary } from './apiaries.mjs';
import { listNotes, removeNote, saveNote } from './notes.mjs';
import { placeOrder } from './orders.mjs';
import { changePart, removePart, searchParts } from './parts.mjs';
import { streamReadings } from './readings.mjs';
import { bookStall } from './stalls.mjs';
import { bookSupper } from './suppers.mjs';

const MAX_BODY_BYTES = 1_000_000;

/** A handler gets `{ id, query, body }`, and returns `{ status, headers, body }`, with 200 as the default status. */
const ROUTES = {
  'GET parts': searchParts,
  'PATCH parts/:id': changePart,
  'DELETE parts/:id': removePart,
  'POST orders': placeOrder,
  'POST stalls': bookStall,
  'POST suppers': bookSupper,
  'GET apiaries/schema': describeApiary,
  'POST apiaries': registerApiary,
  'GET notes': listNotes,
  'POST notes/:id': saveNote,
  'DELETE notes/:id': removeNote,
};

const refusal = (status, message) => ({ status, body: { message } });

export async function answerApi(request, response) {
  if (request.method === 'GET' && request.url === '/api/readings') return streamReadings(request, response);
  const { status = 200, headers, body } = await route(request);
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store', ...headers });
  response.end(JSON.stringify(body));
}

async function route(request) {
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
  const [, collection, id] = /^\/api\/(\w+)(?:\/([\w-]{1,64}))?$/.exec(pathname) ?? [];
  const start = `${request.method} ${collection}`;
  const handle = ROUTES[`${start}/${id}`] ?? ROUTES[id ? `${start}/:id` : start];
  if (!handle) return refusal(404, `There is no ${request.method} ${pathname}.`);
  if (!['POST', 'PATCH'].includes(request.method)) return handle({ id, query });

  const bytes = await readBytes(request);
  if (bytes === undefined) return refusal(413, `The body is larger than ${MAX_BODY_BYTES} bytes.`);
  const body = await parseObject(bytes, request.headers['content-type']);
  return body ? handle({ id, query, body }) : refusal(400, 'The body must be a JSON object, or a multipart form.');
}

/** Gives `undefined` for too large a body, which is still read to its end so that the client gets the answer. */
async function readBytes(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
  return size <= MAX_BODY_BYTES ? Buffer.concat(chunks) : undefined;
}

async function parseObject(bytes, type = '') {
  try {
    const body = new Response(bytes, { headers: { 'content-type': type } });
    // A record that holds a file comes this way.
    if (type.startsWith('multipart/form-data')) return Object.fromEntries(await body.formData());
    const value = await body.json();
    return typeof value === 'object' && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
