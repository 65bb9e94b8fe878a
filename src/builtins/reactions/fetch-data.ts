import { perform, REQUEST } from '../../http/index.ts';
import { defineReaction, value } from '../../view/index.ts';

export const fetchData = defineReaction({
  description: 'Sends a request with no body, applies the reply, and fires `response` or `responseError`.',
  props: { ...REQUEST, httpMethod: value('The HTTP method.', { default: 'get', alias: 'method', type: 'string' }) },
  unfiltered: true,
  run: (args, context) => perform(args, context, args.httpMethod ?? 'get'),
});
