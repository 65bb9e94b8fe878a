// `npm start`: builds the demo, and serves it on this machine only. PORT names the port to try first.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { answerApi } from './api.mjs';
import { buildDemo } from './build.mjs';
import { serveFile } from './files.mjs';

const HOST = '127.0.0.1';
const wanted = Number(process.env.PORT || 8000);
if (!Number.isInteger(wanted) || wanted < 0 || wanted > 65535) {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  process.exit(1);
}

await buildDemo();

const server = createServer((request, response) => {
  const answer = request.url.startsWith('/api/') ? answerApi : serveFile;
  answer(request, response).catch((error) => {
    console.error(error);
    response.destroy();
  });
});

try {
  await once(server.listen(wanted, HOST), 'listening');
} catch (error) {
  console.log(`Port ${wanted} is not available (${error.code}), so the demo takes another.`);
  await once(server.listen(0, HOST), 'listening');
}
console.log(`The demo is at http://${HOST}:${server.address().port}/ (Ctrl+C stops it)`);
