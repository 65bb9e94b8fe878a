// Only the server knows which names the market has given away.
const TAKEN = ['honey pot', 'the cheese cart'];

/** POST /api/stalls. A 422 has messages by the path of each field that was refused. */
export function bookStall({ body: { title } }) {
  const name = typeof title === 'string' ? title.trim().toLowerCase() : '';
  if (name && !TAKEN.includes(name)) return { status: 201, body: { title } };
  return { status: 422, body: { errors: { title: [name ? 'Another stall has this name.' : 'Give a name.'] } } };
}
