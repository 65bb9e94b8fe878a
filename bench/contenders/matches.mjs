/** The first page of the rows that contain a text. All are tested, as a count of the pages requires. */
export const firstMatches = (rows, text) =>
  rows.filter(({ label }) => label.toLowerCase().includes(text.toLowerCase())).slice(0, 10);
