// Notes, in the shape that DataSync saves: where to post, the data, and a status.
const notes = new Map([
  [
    'bread',
    { title: 'Rye loaf', text: '400 g rye, 100 g wheat, 390 g water, 10 g salt.\nBake at 230 °C for 45 minutes.' },
  ],
  ['bicycle', { title: 'Bicycle', text: 'The rear brake pads are nearly gone.\nTyres: 4.5 bar.' }],
]);

/** A page sends the last edit of a note as that note leaves the view, which must not bring it back. */
const removed = new Set();

const syncable = (id, status) => ({ id, submission_url: `/api/notes/${id}`, data: notes.get(id), status });

/** GET /api/notes */
export const listNotes = () => ({ body: [...notes.keys()].map((id) => syncable(id)) });

/** POST /api/notes/:id, which also creates the note. */
export function saveNote({ id, body }) {
  if (removed.has(id)) return { status: 410, body: { message: 'This note was deleted.' } };
  const { title = '', text = '' } = body.data ?? {};
  if (typeof title !== 'string' || typeof text !== 'string') {
    return { status: 400, body: { message: '"data.title" and "data.text" must be text.' } };
  }
  notes.set(id, { title, text });
  return { body: syncable(id, { type: 'success', message: 'Saved' }) };
}

/** DELETE /api/notes/:id */
export function removeNote({ id }) {
  notes.delete(id);
  removed.add(id);
  return { status: 204 };
}
