// The process in which a `node` workload runs one contender. It answers places.mjs.
const [name, contender] = process.argv.slice(2);
const { default: workload } = await import(`./workloads/${name}.mjs`);

process.on('message', async ({ heap, size, step }) => {
  globalThis.gc();
  process.send(heap ? process.memoryUsage().heapUsed : await workload.run(workload.pages[contender], size, step));
});
