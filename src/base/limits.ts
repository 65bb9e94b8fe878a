/** Past any of these a root reports `limit` and stops that work, so that the page stays usable. */
export const LIMITS = {
  textLength: 20_000_000,
  depth: 200,
  subroots: 20,
  includes: 100,
  values: 5_000_000,
  rounds: 100,
  /** The nodes that the templates inside one template add up to. */
  unfolded: 1_000_000,
  /** The rows and templates that one update builds. */
  work: 500_000,
  diagnostics: 1000,
} as const;
