// Orders are checked against what only a server knows: the stock.
const STOCK = new Map([
  ['sencha', 40],
  ['teapot', 3],
  ['cup', 24],
]);

let lastNumber = 1000;

/** POST /api/orders. A 422 has a message for each field that was refused: `email`, or `lines.0.quantity`. */
export function placeOrder({ body: { email, lines } }) {
  if (!Array.isArray(lines) || !lines.every((line) => STOCK.has(line?.id))) {
    return {
      status: 400,
      body: { message: `"lines" must be a list, with ids among ${[...STOCK.keys()].join(', ')}.` },
    };
  }
  const errors = {};
  if (typeof email !== 'string' || !/^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(email)) {
    errors.email = 'We cannot deliver mail to this address.';
  }
  for (const [index, { id, quantity }] of lines.entries()) {
    const path = `lines.${index}.quantity`;
    const count = typeof quantity === 'object' ? NaN : Number(quantity);
    if (!Number.isInteger(count) || count < 0) errors[path] = 'Give a whole number.';
    else if (count > STOCK.get(id)) errors[path] = `Only ${STOCK.get(id)} in stock.`;
  }
  if (Object.keys(errors).length > 0) return { status: 422, body: { errors } };
  return { status: 201, body: { number: `T-${++lastNumber}` } };
}
