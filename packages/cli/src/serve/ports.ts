import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** Long enough for a Logfold that is just stopping to let go. */
const TRIES = 6;
const PAUSE_MS = 250;

async function findFault(port: number): Promise<NodeJS.ErrnoException | undefined> {
  const server = createServer((connection) => connection.destroy());
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    return error as NodeJS.ErrnoException;
  }
  await once(server.close(), 'close');
  return undefined;
}

/** Fails before anything is started, and names the flag that picks another port. */
export async function checkPortIsFree(port: number, flag: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    const fault = await findFault(port);
    if (!fault) return;
    if (fault.code !== 'EADDRINUSE')
      throw new Error(`Port ${port} cannot be used (${fault.code}). Choose another with ${flag}.`);
    if (tries === TRIES)
      throw new Error(
        `Port ${port} is already in use. Stop what is using it, or choose another with ${flag}.`,
      );
    await sleep(PAUSE_MS);
  }
}
