import { isContainer, isRecord, toProblem } from '../../base/index.ts';
import { messageNodes, type Source } from '../../document/index.ts';
import type { Scope } from '../../store/index.ts';
import { expressions } from '../expression.ts';
import { compileMessage, type Message } from './message.ts';
import { normalTag, widening } from './tags.ts';
import { complaintOf, VALIDITY, type Invalid } from './validity.ts';

type Catalogue = Map<string, Message>;

function markMessages(value: unknown): void {
  if (!isContainer(value)) return;
  if (isRecord(value) && '$t' in value) messageNodes.add(value);
  Object.values(value).forEach(markMessages);
}

/** A message that is broken is reported, and shows its key. */
function readMessage(source: Source, locales: string[]): Message {
  const key = String(source.key);
  const broken = (why: string): string => {
    source.report('bad-value', `The message "${key}" cannot be used: ${why}.`);
    return key;
  };
  // The parser names its errors as constants.
  const reasonOf = (error: unknown): string =>
    toProblem(error).message.replace(
      /^[A-Z_]+$/,
      (name) => `it is not ICU syntax (${name.toLowerCase().replaceAll('_', ' ')})`,
    );
  try {
    if (isContainer(source.value)) throw new Error('it is not text. Put it in quotes');
    const message = compileMessage(String(source.value), locales);
    return (values) => {
      try {
        return message(values);
      } catch (error) {
        return broken(reasonOf(error));
      }
    };
  } catch (error) {
    broken(reasonOf(error));
    return () => key;
  }
}

/** The `translations` of one document. */
export class Translator {
  /** Whether it replaces any of the browser's validation messages. */
  readonly validates: boolean;
  readonly #catalogues = new Map<string, Catalogue>();
  readonly #first?: Catalogue;

  constructor(document: Source) {
    for (const { key, value } of document.children()) if (key !== 'data' && key !== 'translations') markMessages(value);
    for (const language of document.at('translations').children()) {
      const tag = normalTag(language.key);
      const locales = expressions.code.toLocales(tag);
      const catalogue = this.#catalogues.get(tag) ?? new Map<string, Message>();
      for (const source of language.children())
        if (source.value != null) catalogue.set(String(source.key), readMessage(source, locales));
      this.#catalogues.set(tag, catalogue);
      this.#first ??= catalogue;
    }
    this.validates = [...this.#catalogues.values()].some((all) => Object.keys(VALIDITY).some((key) => all.has(key)));
  }

  /** The language of a view. The calling effect follows it. */
  language(scope: Scope): string {
    return expressions.code.languageOf(scope);
  }

  /** A message in the language of a view, in a wider one, or else in the first. */
  find(scope: Scope, key: string, values?: unknown): string | undefined {
    const searched = [...widening(this.language(scope)).map((tag) => this.#catalogues.get(tag)), this.#first];
    return searched.find((catalogue) => catalogue?.has(key))?.get(key)!(values);
  }

  /** What takes the place of the browser's message for a control. */
  complaint(scope: Scope, control: Invalid): string | undefined {
    const complaint = complaintOf(control);
    return complaint && this.find(scope, ...complaint);
  }
}
