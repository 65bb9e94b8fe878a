// The backend of the examples. It speaks JSON, and keeps what it is sent in memory.
import { listNotes, removeNote, saveNote } from './notes.mjs';
import { placeOrder } from './orders.mjs';
import { searchParts } from './parts.mjs';

const MAX_BODY_BYTES = 1_000_000;

/** A handler gets `{ id, query, body }`, and returns `{ status, body }`, where the status is 200 unless it says so. */
const ROUTES = {
  'GET parts': searchParts,
  'POST orders': placeOrder,
  'GET notes': listNotes,
  'POST notes/:id': saveNote,
  'DELETE notes/:id': removeNote,
};

const refusal = (status, message) => ({ status, body: { message } });

export async function answerApi(request, response) {
  const { status = 200, body } = await route(request);
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' });
  response.end(JSON.stringify(body));
}

async function route(request) {
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
  const [, collection, id] = /^\/api\/(\w+)(?:\/([\w-]{1,64}))?$/.exec(pathname) ?? [];
  const handle = ROUTES[`${request.method} ${collection}${id ? '/:id' : ''}`];
  if (!handle) return refusal(404, `There is no ${request.method} ${pathname}.`);
  if (request.method !== 'POST') return handle({ id, query });

  const text = await readText(request);
  if (text === undefined) return refusal(413, `The body is larger than ${MAX_BODY_BYTES} bytes.`);
  const body = parseObject(text);
  return body ? handle({ id, query, body }) : refusal(400, 'The body must be a JSON object.');
}

/** Gives `undefined` for too large a body, which is still read to its end so that the client gets the answer. */
async function readText(request) {
  const chunks = [];
  let size = 0;
  for await (const chunk of request) if ((size += chunk.length) <= MAX_BODY_BYTES) chunks.push(chunk);
  return size <= MAX_BODY_BYTES ? Buffer.concat(chunks).toString() : undefined;
}

function parseObject(text) {
  try {
    const value = JSON.parse(text);
    return typeof value === 'object' && !Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
