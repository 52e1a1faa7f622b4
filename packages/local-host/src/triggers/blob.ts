import { type BlobInfo, type BlobStore, listAll } from '@logfold/storage';
import type { FunctionInfo, TriggerContext } from '../types.ts';
import { pause, tolerateOutages } from './polling.ts';

const RETRY_MS = 500;
/** A container is left alone for this many times as long as it took to list, so a large one costs no more. */
const REST_FACTOR = 10;

interface BlobContext extends TriggerContext {
  blobs: BlobStore;
  triesMax: number;
  pollMs: number;
}

export interface BlobWatcher {
  /** Looks at one blob now. */
  check(container: string, name: string): void;
}

/** Changes when Event Grid would raise BlobCreated, which is not when an append blob grows. */
function versionOf({ isAppendBlob, createdAt, etag }: BlobInfo): string {
  return isAppendBlob ? String(createdAt) : etag;
}

/** Runs a function for each blob that is created or replaced from now on. It is sent a reference, not the content. */
export async function watchBlobs(
  { name, trigger }: FunctionInfo,
  context: BlobContext,
): Promise<BlobWatcher> {
  const { blobs, invoke, log, signal, triesMax, pollMs } = context;
  const [container] = trigger.path.split('/');
  const versions = new Map<string, string>();
  const tolerate = tolerateOutages(log);

  async function deliver(blobName: string): Promise<void> {
    const reference = { Connection: trigger.connection, ContainerName: container, BlobName: blobName };
    const modelBindingData = { source: 'AzureStorageBlobs', content: Buffer.from(JSON.stringify(reference)) };
    for (let tries = 1; tries <= triesMax && !signal.aborted; tries++) {
      try {
        await invoke({ functionName: name, data: { modelBindingData } });
        return;
      } catch (error) {
        if (!signal.aborted)
          log('warning', `${name} failed on try ${tries} for ${blobName}: ${(error as Error).message}`);
        await pause(RETRY_MS, signal);
      }
    }
  }

  function notice(blob: BlobInfo): void {
    if (versions.get(blob.name) === versionOf(blob)) return;
    versions.set(blob.name, versionOf(blob));
    void deliver(blob.name);
  }

  async function scan(): Promise<void> {
    for await (const blob of listAll(blobs, container)) notice(blob);
  }

  async function poll(): Promise<void> {
    let restMs = pollMs;
    while (true) {
      await pause(restMs, signal);
      if (signal.aborted) return;
      const start = performance.now();
      const isListed = await tolerate(scan().then(() => true));
      restMs = isListed ? Math.max(pollMs, (performance.now() - start) * REST_FACTOR) : pollMs;
    }
  }

  for await (const blob of listAll(blobs, container)) versions.set(blob.name, versionOf(blob));
  void poll();

  return {
    check(inContainer, blobName) {
      if (inContainer !== container || signal.aborted) return;
      void tolerate(blobs.stat(container, blobName)).then((blob) => blob && notice(blob));
    },
  };
}
