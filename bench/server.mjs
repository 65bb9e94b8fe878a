// Serves dist/, and for each contender a page on which `run(workload, scale)` measures it.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const STYLE = 'table { table-layout: fixed; width: 600px } .on { background: gold }';

async function bundle(contender) {
  const contents = `
    import pages from './contenders/${contender}.mjs';
    import { workloads } from './workloads.mjs';
    window.run = (name, scale) => pages[name] && workloads[name](pages[name], scale);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    outdir: 'out',
    loader: { '.css': 'empty' },
    external: ['fs', 'path'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

export async function serve(contenders) {
  const files = new Map();
  for (const name of contenders) {
    files.set(`/${name}.js`, await bundle(name));
    files.set(
      `/${name}`,
      `<!doctype html><style>${STYLE}</style><body><script type="module" src="/${name}.js"></script>`,
    );
  }
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const built =
      pathname.startsWith('/dist/') && (await readFile(new URL(`..${pathname}`, import.meta.url)).catch(() => {}));
    const body = built || files.get(pathname);
    response.writeHead(body ? 200 : 404, {
      'content-type': `text/${pathname.endsWith('.js') ? 'javascript' : 'html'}; charset=utf-8`,
      // Cross-origin isolation gives performance.now() its finest resolution.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(body);
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
