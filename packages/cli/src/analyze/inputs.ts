import { createReadStream } from 'node:fs';
import { type FileHandle, mkdtemp, open, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type ByteSource, UnreadableLogError } from '@logfold/formats';
import { describeFileError, type FoundFile, listFiles } from '../list-files.ts';

const STANDARD_INPUT = ['-', '/dev/stdin'];

export interface Input extends ByteSource {
  /** The path as it was given. */
  name: string;
  close(): Promise<void>;
}

/** Every file that the paths lead to, once each. `onPipe` is told how much of a pipe has been read. */
export async function openInputs(
  paths: string[],
  onPipe: (name: string, bytes: number) => void,
): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  const pipes: string[] = [];
  for (const path of new Set(paths)) {
    if (await isPipe(path)) pipes.push(path);
    else for (const file of await listFiles(path)) inputs.set(file.path, fromFile(file));
  }
  // Pipes come last, so that a mistyped path is reported before a long wait.
  for (const path of pipes) inputs.set(path, await fromPipe(path, (bytes) => onPipe(path, bytes)));
  return [...inputs.values()];
}

async function isPipe(path: string): Promise<boolean> {
  if (STANDARD_INPUT.includes(path)) return true;
  const info = await stat(path).catch(() => undefined);
  return info !== undefined && (info.isFIFO() || info.isCharacterDevice());
}

/** Lines that are appended from now on are not read. The file is open only between a read and `close`. */
function fromFile({ path, size }: FoundFile): Input {
  let opened: Promise<FileHandle> | undefined;
  return {
    name: path,
    size,
    async read(offset, length) {
      opened ??= open(path);
      const file = await opened.catch((error) => {
        throw new UnreadableLogError(`The file cannot be opened: ${describeFileError(error)}.`);
      });
      return readExactly(file, offset, length);
    },
    async close() {
      const file = await opened?.catch(() => undefined);
      opened = undefined;
      await file?.close();
    },
  };
}

/** A log is read more than once and not only forwards, so a pipe is first copied to a file. */
async function fromPipe(path: string, onProgress: (bytes: number) => void): Promise<Input> {
  const folder = await mkdtemp(join(tmpdir(), 'logfold-'));
  const file = await open(join(folder, 'pipe'), 'w+');
  // Without a name the copy vanishes when the process ends, however it ends.
  await rm(folder, { recursive: true }).catch(() => {});
  let size = 0;
  for await (const bytes of STANDARD_INPUT.includes(path) ? process.stdin : createReadStream(path)) {
    await file.appendFile(bytes);
    size += bytes.length;
    onProgress(size);
  }
  return {
    name: path,
    size,
    read: (offset, length) => readExactly(file, offset, length),
    close: async () => {},
  };
}

async function readExactly(file: FileHandle, offset: number, length: number): Promise<Uint8Array> {
  const bytes = Buffer.allocUnsafeSlow(length);
  for (let filled = 0; filled < length; ) {
    const { bytesRead } = await file.read(bytes, filled, length - filled, offset + filled);
    if (bytesRead === 0) throw new UnreadableLogError('The file shrank while it was being read. Run again.');
    filled += bytesRead;
  }
  return bytes;
}
