import { type ByteSource, type LogText, UnreadableLogError } from '../types.ts';
import { isDockerLog, withDockerPartsJoined } from './docker-parts.ts';
import { asUtf8, lengthWithoutNuls, withLineFeeds, withoutTrailingNuls } from './encoding.ts';
import { gunzip, limitExpansion } from './inflate.ts';
import { asRecordLines, DOCUMENT_HEAD_BYTES, documentStart } from './json-document.ts';
import { packingOf, SIGNATURE_BYTES } from './signatures.ts';
import { SourceReader } from './source-reader.ts';
import { peek, replayed, type Stream } from './stream.ts';
import { unzstd } from './zstd.ts';

/** A gzipped log that was gzipped again on upload is ordinary; a file that unpacks for ever is not. */
const LAYERS_MAX = 3;

/** The logs in a file: one, or one for each entry of a zip. Use each before asking for the next. */
export async function* openTexts(source: ByteSource): AsyncIterable<LogText> {
  const reader = new SourceReader(source);
  const head = Buffer.from(await reader.readCached(0, SIGNATURE_BYTES));
  if (packingOf(head) !== 'zip') {
    yield { read: textOf((from) => reader.stream(from, source.size), source.size, source.size) };
    return;
  }
  const { zipEntries } = await import('./zip.ts');
  let empty = true;
  for await (const entry of zipEntries(reader)) {
    empty = false;
    yield { entry: entry.name, read: textOf(replayed(entry.content), entry.size, entry.compressedSize) };
  }
  if (empty) throw new UnreadableLogError('The zip file holds no files. Upload one with logs in it.');
}

function textOf(file: Stream, size: number, storedSize: number): Stream {
  let text: Stream | undefined;
  return async function* (from) {
    text ??= await asLines(await unpacked(file, size, storedSize));
    yield* text(from);
  };
}

async function unpacked(file: Stream, size: number, storedSize: number): Promise<Stream> {
  let stream = file;
  for (let layer = 0; ; layer++) {
    const head = await peek(stream(0), SIGNATURE_BYTES);
    const packing = packingOf(head);
    if (!packing) return asUtf8(stream, head);
    if (packing === 'zip' || layer === LAYERS_MAX) {
      throw new UnreadableLogError(
        `The file holds a nested ${packing} archive. Upload the inner archive by itself.`,
      );
    }
    const packed = stream;
    const packedSize = layer === 0 ? size : undefined;
    stream = replayed(() =>
      limitExpansion(packing === 'gzip' ? gunzip(packed, packedSize) : unzstd(packed(0)), storedSize),
    );
  }
}

async function asLines(utf8: Stream): Promise<Stream> {
  const lines: Stream = (from) => withLineFeeds(withoutTrailingNuls(utf8(from)));
  const head = await peek(utf8(0), DOCUMENT_HEAD_BYTES);
  if (isDockerLog(head)) return withDockerPartsJoined(lines);
  const start = documentStart(head.subarray(0, lengthWithoutNuls(head)));
  return start === undefined ? lines : replayed(() => asRecordLines(lines(0), start));
}
