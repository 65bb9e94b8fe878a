import type { RjBuild } from 'reactive-json-elements';

export interface Profile {
  user: { name: string };
}

/** The document that all three apps show. Its data comes from the app. */
export const rjBuild: RjBuild = {
  renderView: [
    { type: 'TextField', label: 'Name in the document', dataLocation: '~~.user.name' },
    { type: 'p', attributes: { class: 'greeting' }, content: ['Hello, ', '~~.user.name', '!'] },
  ],
};
