// Serves dist/, the workloads' routes, and at /WORKLOAD/CONTENDER/ a page on which `run(size, step)` measures that pair.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { contenders } from './contenders/index.mjs';

const STYLE = 'table { table-layout: fixed; width: 600px } .on { background: gold }';
const PAGE = `<!doctype html><style>${STYLE}</style><body><script type="module" src="stdin.js"></script>`;

const folder = fileURLToPath(new URL('.', import.meta.url));

const solidJsx = {
  name: 'solid-jsx',
  setup: (bundler) =>
    bundler.onLoad({ filter: /solid\.jsx$/ }, async ({ path }) => {
      const { transformFileAsync } = await import('@babel/core');
      const { code } = await transformFileAsync(path, { cwd: folder, presets: ['solid'] });
      return { contents: code };
    }),
};

async function bundle({ name, contender }) {
  const file = contenders[contender]?.file;
  const contents = `
    ${file ? `import shared from './contenders/${file}';` : 'const shared = {};'}
    import workload from './workloads/${name}.mjs';
    const page = workload.pages ? workload.pages['${contender}'] : shared['${name}'];
    window.run = (size, step) => page && workload.run(page, size, step);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    // What one contender imports must not weigh on another's heap.
    splitting: true,
    minify: true,
    write: false,
    format: 'esm',
    outdir: 'out',
    loader: { '.css': 'empty' },
    external: ['fs', 'path', 'node:*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [solidJsx],
    logLevel: 'error',
  });
  return outputFiles;
}

export async function serve(pairs) {
  const files = new Map();
  const routes = Object.assign({}, ...pairs.map(({ workload }) => workload.routes));
  for (const pair of pairs.filter(({ workload }) => !workload.node)) {
    const base = `/${pair.name}/${pair.contender}/`;
    files.set(base, PAGE);
    for (const { path, text } of await bundle(pair)) files.set(base + basename(path), text);
  }
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (routes[pathname]) return routes[pathname](request, response);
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
