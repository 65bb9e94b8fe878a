export { showDebugPanel } from './debug-panel.ts';
export { VariablesDebug } from './variables-debug.ts';
