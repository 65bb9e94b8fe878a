// Problems as the page hears of them. `advice/` has the lines and the suggestions.
export { advice, loadAdvice } from './load-advice.ts';
export { Reporter, type Diagnostic } from './reporter.ts';
