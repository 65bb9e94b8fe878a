import { createParser } from 'eventsource-parser';
import { LIMITS, RjError } from '../../../src/base/index.ts';

/** Where a stream has got to, which outlasts each connection. */
export interface Progress {
  lastId?: string;
  /** Milliseconds until it is opened again. */
  retry: number;
}

/** The data of each message, until the connection ends or breaks. Throws a `limit` for one that is too long. */
export async function* messagesOf(stream: ReadableStream<Uint8Array>, progress: Progress): AsyncGenerator<string> {
  const tooLong = (): never => {
    throw new RjError('limit', 'a message is longer than 20 MB');
  };
  const messages: { id?: string; data: string }[] = [];
  const parser = createParser({
    maxBufferSize: LIMITS.textLength,
    onEvent: (message) => messages.push(message),
    onRetry: (delay) => (progress.retry = delay),
    onError: ({ type }) => type === 'max-buffer-size-exceeded' && tooLong(),
  });
  const [reader, decoder] = [stream.getReader(), new TextDecoder()];
  try {
    for (;;) {
      const { value } = await reader.read().catch(() => ({ value: undefined }));
      if (!value) return;
      parser.feed(decoder.decode(value, { stream: true }));
      for (const { id, data } of messages.splice(0)) {
        if (data.length > LIMITS.textLength) tooLong();
        if (id !== undefined) progress.lastId = id;
        yield data;
      }
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** What asks for the rest of a stream. A header holds bytes, and the standard has them be UTF-8. */
export const resumeHeaders = ({ lastId }: Progress): Record<string, string> => ({
  Accept: 'text/event-stream',
  ...(lastId && { 'Last-Event-ID': String.fromCharCode(...new TextEncoder().encode(lastId)) }),
});
