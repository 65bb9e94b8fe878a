import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'reactive-json-root' || tag.startsWith('rj-');

export default {
  base: './',
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
