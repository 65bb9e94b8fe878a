// A catalogue that is searched, sorted and paged here, so that the page holds one page of it at a time.
const PAGE_SIZE = 8;

const KINDS = { 'Hex bolt': 14, 'Carriage bolt': 17, 'Eye bolt': 62, 'Wing nut': 21, 'Lock nut': 9, Washer: 4 };
const MATERIALS = { Steel: 1, Stainless: 1.8, Brass: 2.6, Nylon: 0.7 };
const SIZES = [3, 4, 5, 6, 8, 10, 12];

const PARTS = SIZES.flatMap((size) =>
  Object.entries(KINDS).flatMap(([kind, cents]) =>
    Object.entries(MATERIALS).map(([material, factor]) => ({
      name: `${kind} M${size}`,
      material,
      price: Math.round((cents * factor * size) / 4) / 100,
    })),
  ),
).map((part, index) => ({ id: index + 1, ...part, stock: index % 11 === 4 ? 0 : 20 + ((index * 7919) % 2400) }));

const ORDERS = new Map([
  ['name', (a, b) => a.name.localeCompare(b.name, 'en', { numeric: true })],
  ['price', (a, b) => a.price - b.price],
  ['stock', (a, b) => b.stock - a.stock],
]);

/** GET /api/parts?q=brass+nut&sort=price&page=2 */
export function searchParts({ query }) {
  const words = (query.get('q') ?? '').toLowerCase().split(/\s+/);
  const matches = ({ name, material }) => words.every((word) => `${name} ${material}`.toLowerCase().includes(word));
  const found = PARTS.filter(matches).sort(ORDERS.get(query.get('sort')) ?? ORDERS.get('name'));
  const pages = Math.max(1, Math.ceil(found.length / PAGE_SIZE));
  const page = Math.min(pages, Math.max(1, parseInt(query.get('page')) || 1));
  return { body: { total: found.length, page, pages, rows: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE) } };
}
