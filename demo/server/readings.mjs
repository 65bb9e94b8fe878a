// A made-up solar panel, whose readings come as an event stream.
const STEP_MS = 1000;
const BACKLOG = 30;

function message(id) {
  const watts = Math.round(560 + 260 * Math.sin(id / 5) + 120 * Math.sin(id * 1.7));
  const battery = Math.round(70 + 25 * Math.sin(id / 90));
  return `id: ${id}\ndata: ${JSON.stringify({ id, watts, battery })}\n\n`;
}

/** GET /api/readings. It begins with the recent readings that the page has not had. */
export function streamReadings(request, response) {
  const newest = () => Math.floor(Date.now() / STEP_MS);
  let sent = Number(request.headers['last-event-id']) || 0;
  function catchUp() {
    sent = Math.max(sent, newest() - BACKLOG);
    while (sent < newest()) response.write(message(++sent));
  }
  response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' }).flushHeaders();
  catchUp();
  const timer = setInterval(catchUp, STEP_MS);
  response.on('close', () => clearInterval(timer));
}
