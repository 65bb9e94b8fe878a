// A catalogue that is searched, sorted and paged here. Its API is the part of json-server's that the admin screen uses.
const KINDS = ['Hex bolt', 'Carriage bolt', 'Eye bolt', 'Wing nut', 'Lock nut', 'Washer'];
const MATERIALS = ['Steel', 'Stainless', 'Brass', 'Nylon'];
const SIZES = [3, 4, 5, 6, 8, 10, 12];

export const PARTS = SIZES.flatMap((size) =>
  KINDS.flatMap((kind) => MATERIALS.map((material) => ({ name: `${kind} M${size}`, material }))),
).map((part, index) => ({ id: index + 1, ...part, stock: index % 11 === 4 ? 0 : 20 + ((index * 7919) % 2400) }));

const parts = new Map(PARTS.map((part) => [String(part.id), part]));

const MISSING = { status: 404, body: { message: 'There is no such part.' } };

/** GET /api/parts?q=nut&_sort=stock&_order=desc&_page=2&_limit=8 */
export function searchParts({ query }) {
  const { q = '', _sort: field, _order: order, _page, _limit } = Object.fromEntries(query);
  const matches = (part) => Object.values(part).some((value) => String(value).toLowerCase().includes(q.toLowerCase()));
  const compare = (a, b) => (order === 'desc' ? -1 : 1) * ((a[field] > b[field]) - (a[field] < b[field]));
  const found = [...parts.values()].filter(matches).sort(compare);
  const [page, size] = [Math.max(1, parseInt(_page) || 1), parseInt(_limit) || 10];
  return { headers: { 'x-total-count': found.length }, body: found.slice((page - 1) * size, page * size) };
}

/** PATCH /api/parts/:id */
export function changePart({ id, body }) {
  if (!parts.has(id)) return MISSING;
  const { name, stock } = { ...parts.get(id), ...body };
  if (typeof name !== 'string' || !Number.isInteger(stock)) {
    return { status: 400, body: { message: '"name" must be text, and "stock" a whole number.' } };
  }
  return { body: parts.set(id, { ...parts.get(id), name, stock }).get(id) };
}

/** DELETE /api/parts/:id */
export const removePart = ({ id }) => (parts.delete(id) ? { body: {} } : MISSING);
