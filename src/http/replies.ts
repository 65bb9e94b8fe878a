// The chunk that comes with a page's first request.
export { deliver } from './deliver.ts';
export { readReply } from './reply.ts';
export { merge } from './sync/merge.ts';
export { serverCopy } from './sync/server-copy.ts';
