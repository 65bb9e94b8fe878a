import { isRecord, readKey } from '../../base/index.ts';
import { perform, REQUEST } from '../../http/index.ts';
import { defineReaction, value } from '../../view/index.ts';

export const submitData = defineReaction({
  description: 'Sends data to a server, applies the reply, and fires `response` or `responseError`.',
  props: {
    ...REQUEST,
    httpMethod: value('The HTTP method.', { default: 'post', alias: 'method', type: 'string' }),
    data: value('The body, to which `~~.__state` is added. Without it, `{ data }` with all the data.'),
  },
  unfiltered: true,
  run(args, context) {
    const all = context.scope.root.value;
    const state = readKey(all, '__state');
    // A reference that finds nothing must not send everything.
    let body: unknown = { data: all };
    if (context.source.has('data')) {
      body = args.data ?? {};
      if (state !== undefined && isRecord(body)) body = { ...body, __state: state };
    }
    perform(args, context, args.httpMethod ?? 'post', { body });
  },
});
