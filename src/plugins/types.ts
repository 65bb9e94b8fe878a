// The public types of plugins.

export type UpdateMode = 'replace' | 'add' | 'remove' | 'move';

export interface TemplateContext {
  /** What `~` stands for. A snapshot: never change it. */
  readonly templateData: unknown;
  /** Where that is, such as `data.rows.0`. */
  readonly templatePath: string;
}

export interface GlobalDataContext extends TemplateContext {
  /** All the plugins of this root, the core among them. A nested root takes them as they are. */
  readonly plugins: PluginCollection;
  /** Writes a copy of `value` at a path. The value of a `move` is `{ increment }`. */
  readonly updateData: (value: unknown, path: string, mode?: UpdateMode) => void;
  /** Replaces all the data. */
  readonly setData: (data: unknown) => void;
}

export interface Contexts {
  readonly globalDataContext: GlobalDataContext;
  readonly templateContext: TemplateContext;
}

export type PluginCollection = Partial<Record<string, Record<string, unknown>>>;
