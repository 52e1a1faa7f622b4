// The lock is a listening socket named after the folder. The system drops it when its process ends,
// however that happens, so it never goes stale.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a holder that is just saving its state to finish. */
const TRIES = 15;
const PAUSE_MS = 200;

function socketOf(folder: string): string {
  const name = `logfold-${createHash('sha256').update(folder).digest('hex').slice(0, 24)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  return process.platform === 'linux' ? `\0${name}` : `/tmp/${name}.sock`;
}

/** Where the socket is a file, the file outlives a killed holder. */
async function removeIfAbandoned(socket: string): Promise<void> {
  const probe = connect(socket);
  await once(probe, 'connect').catch(() => rm(socket, { force: true }));
  probe.destroy();
}

/** Creates the folder and holds it until this process ends. */
export async function lockFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true }).catch((error: Error) => {
    throw new Error(`The data folder ${folder} cannot be made: ${error.message}`);
  });
  const socket = socketOf(await realpath(folder));
  for (let tries = 0; tries < TRIES; tries++) {
    const server = createServer((connection) => connection.destroy()).unref();
    try {
      await once(server.listen(socket), 'listening');
      return;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
    if (socket.startsWith('/')) await removeIfAbandoned(socket);
    await sleep(PAUSE_MS);
  }
  throw new Error(
    `The data folder ${folder} is in use by another Logfold. Stop that one, or choose another folder.`,
  );
}
