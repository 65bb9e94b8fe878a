export { ReactiveJsonSubroot } from './subroot.ts';
