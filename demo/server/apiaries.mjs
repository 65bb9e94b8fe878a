// One Zod model both describes the form and checks what it sends.
import { z } from 'zod';

// Only the server knows these, and a JSON Schema does not carry a `refine`.
const REGISTERED = ['AB-1234'];

const Garden = z.object({
  kind: z.literal('garden').meta({ title: 'Kind of place' }),
  fenced: z.boolean().meta({ title: 'It has a fence or a hedge' }),
});

const Roof = z.object({
  kind: z.literal('roof'),
  storey: z.int().min(1).max(12).meta({ title: 'Storey' }),
});

const Hive = z.object({
  tag: z
    .string()
    .regex(/^[A-Z]{2}-\d{4}$/)
    .refine((tag) => !REGISTERED.includes(tag), 'This tag is on another hive.')
    .meta({ title: 'Tag', description: 'Two capitals, a dash and four digits.' }),
  frames: z.int().min(4).max(24).default(10).meta({ title: 'Frames' }),
});

const Apiary = z.object({
  email: z.email().meta({ title: 'Email' }),
  site: z
    .discriminatedUnion('kind', [Garden.meta({ title: 'A garden' }), Roof.meta({ title: 'A roof' })])
    .meta({ title: 'Site' }),
  hives: z.array(Hive).min(1).max(4).meta({ title: 'Hives' }),
  notes: z.string().max(300).optional().meta({ title: 'Notes for the inspector' }),
});

/** GET /api/apiaries/schema */
export const describeApiary = () => ({ body: z.toJSONSchema(Apiary, { io: 'input' }) });

/** POST /api/apiaries. A 422 has messages by the path of each field that was refused. */
export function registerApiary({ body }) {
  const { data, error } = Apiary.safeParse(body);
  if (data) return { status: 201, body: data };
  const errors = Object.fromEntries(error.issues.map(({ path, message }) => [path.join('.'), [message]]));
  return { status: 422, body: { errors } };
}
