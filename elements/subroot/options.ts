import { isRecord, isText, mapFields, readKey } from '../../src/base/index.ts';
import type { Source } from '../../src/document/index.ts';
import type { Scope } from '../../src/store/index.ts';
import { compileSegments, compileValue, constant, isDynamic } from '../../src/values/index.ts';
import { kind, shape, value, type Prop } from '../../src/view/index.ts';

/** A nested document resolves its own references. Only one that stands for the whole of it is this document's. */
const rjBuild = kind('rjBuild', (source) => (isDynamic(source.value) ? compileValue(source) : constant(source.value)));
const address = kind('url', (source) => compileSegments(source));

const written = shape('The nested document and its data. It may be one reference.', {
  maybeRawAppRjBuild: rjBuild('The document: an object, or JSON or YAML text.', { alias: 'maybeRawAppData' }),
  rjBuild: rjBuild('Another name for `maybeRawAppRjBuild`.'),
  rjBuildUrl: address('Where to load the document.', { alias: 'dataUrl' }),
  rjBuildFetchMethod: value('How to load it.', {
    default: 'GET',
    oneOf: ['GET', 'POST', 'get', 'post'],
    alias: 'dataFetchMethod',
  }),
  headersForRjBuild: value('Sent with its requests. Those of the outer root are not.', {
    type: 'object',
    alias: 'headersForData',
  }),
  dataOverride: value('Stands in for its `data`. A change starts its data over.'),
});

/** Each is evaluated when it is read, so that new data does not load the document again. */
export interface SubrootOptions {
  readonly rjBuild: unknown;
  readonly url: string | undefined;
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly dataOverride: unknown;
}

function compileReader(source: Source): (scope: Scope) => (name: string) => unknown {
  if (!isDynamic(source.value)) {
    const args = written.compile(source, {});
    return (scope) => (name) => args(scope)[name as 'rjBuild'];
  }
  const whole = compileValue(source);
  return (scope) => (name) =>
    readKey(whole(scope), name) ?? readKey(whole(scope), written.props?.[name]?.alias ?? name);
}

export const rjOptions: Prop<SubrootOptions> = {
  ...written,
  compile(source) {
    const reader = compileReader(source);
    return (scope) => {
      const read = reader(scope);
      return {
        get rjBuild() {
          return read('maybeRawAppRjBuild') ?? read('rjBuild');
        },
        get url() {
          const url = read('rjBuildUrl');
          return isText(url) ? String(url) : undefined;
        },
        get method() {
          return read('rjBuildFetchMethod') === undefined ? 'GET' : String(read('rjBuildFetchMethod'));
        },
        get headers() {
          const headers = read('headersForRjBuild');
          return isRecord(headers) ? mapFields(headers, String) : {};
        },
        get dataOverride() {
          return read('dataOverride');
        },
      };
    };
  },
};
