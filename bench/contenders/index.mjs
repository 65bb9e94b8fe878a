/** The contenders that workloads share, in the order of the columns. Those `onRequest` run only with `--only`. */
export const contenders = {
  vanilla: { title: 'DOM code', file: 'vanilla.mjs' },
  solid: { title: 'Solid', file: 'solid.jsx' },
  lit: { title: 'Lit', file: 'lit.mjs' },
  project: { title: 'This library', file: 'project.mjs' },
  alpine: { title: 'Alpine', file: 'alpine.mjs', onRequest: true },
  reference: { title: 'Reactive-JSON', file: 'reference.mjs', onRequest: true },
};
