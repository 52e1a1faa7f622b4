import { checkBlob, checkName } from '../limits.ts';
import { type Call, creatingOnDemand, explain } from './call.ts';

const BLOCK_BYTES = 8 * 1024 * 1024;
const BLOCKS_AT_ONCE = 4;

/** Puts files of any size in an account, as any client of it would. */
export interface Uploads {
  createContainer(container: string): Promise<void>;
  /** The blob appears whole or not at all. `onProgress` is given the bytes sent so far. */
  uploadFile(
    container: string,
    name: string,
    path: string,
    onProgress?: (bytes: number) => void,
  ): Promise<void>;
}

export function createUploads(call: Call): Uploads {
  async function createContainer(container: string): Promise<void> {
    checkName('container', container);
    await call(`create container ${container}`, (clients, abortSignal) =>
      clients.blobs().getContainerClient(container).createIfNotExists({ abortSignal }),
    );
  }

  return {
    createContainer,

    async uploadFile(container, name, path, onProgress) {
      checkBlob(container, name);
      const subject = `upload ${path} to ${container}/${name}`;
      // The upload itself runs outside `call`: a large file may take longer than its deadline.
      const service = await call(subject, async (clients) => clients.blobs());
      const blob = service.getContainerClient(container).getBlockBlobClient(name);
      const upload = (): Promise<unknown> =>
        blob.uploadFile(path, {
          blockSize: BLOCK_BYTES,
          maxSingleShotSize: BLOCK_BYTES,
          concurrency: BLOCKS_AT_ONCE,
          onProgress: ({ loadedBytes }) => onProgress?.(loadedBytes),
        });
      await creatingOnDemand('ContainerNotFound', () => createContainer(container), upload).catch((error) => {
        throw explain(subject, error);
      });
    },
  };
}
