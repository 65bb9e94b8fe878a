// An endless event stream into one location. A heap that is the same at both sizes keeps nothing of old messages.
import { $, newHost, showRjBuild, time } from '../page.mjs';

/** Sends `count` messages and stays open, so that the heap is that of a stream which is still being followed. */
function sendReadings(request, response) {
  const count = Number(new URL(request.url, 'http://localhost').searchParams.get('count'));
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (let id = 1; id <= count; id++) {
    const sensors = [1, 2, 3].map((at) => ({ id: id + at, label: `sensor ${id + at}` }));
    response.write(`id: ${id}\ndata: ${JSON.stringify({ id, sensors })}\n\n`);
  }
}

const dashboard = (count) => ({
  renderView: [
    { type: 'DataSource', src: `/readings?count=${count}`, path: '~~.now', statusPath: '~~.load' },
    { type: 'output', content: '~~.now.id' },
    { type: 'Switch', content: '~~.now.sensors', singleOption: { type: 'p', content: '~.label' } },
  ],
});

export default {
  title: 'An event stream',
  sizes: [2000, 20_000],
  unit: 'messages',
  heap: true,
  growth: true,
  rounds: 3,
  pages: { project: showRjBuild },
  routes: { '/readings': sendReadings },

  async run(show, count) {
    const host = newHost();
    const shown = () => $('output')?.textContent === String(count);
    return { 'Show every message': await time(() => show(host, dashboard(count)), shown) };
  },
};
