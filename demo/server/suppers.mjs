/** POST /api/suppers. There is room for everyone. */
export function bookSupper({ body: { guests } }) {
  if (Array.isArray(guests) && guests.length > 0) return { status: 201, body: { seats: guests.length } };
  return { status: 400, body: { message: '"guests" must be a list of one or more.' } };
}
