// Reads a blob as soon as it is created in the container `logs`.
import { app } from '@azure/functions';
import { type ModelBindingData, ResourceFactoryResolver } from '@azure/functions-extensions-base';
import { onBlobEvent } from '@logfold/pipeline';
import { pipelineFor, settings } from '../logfold.ts';

const CONTAINER = 'logs';

interface BlobReference {
  ContainerName: string;
  BlobName: string;
}

// With `sdkBinding` the host sends this reference in place of the content, which could be gigabytes.
ResourceFactoryResolver.getInstance().registerResourceFactory('AzureStorageBlobs', (data) =>
  JSON.parse(String((data as ModelBindingData).content)),
);

app.storageBlob<BlobReference>('ingest', {
  path: `${CONTAINER}/{name}`,
  source: 'EventGrid',
  connection: settings.source.connection,
  sdkBinding: true,
  async handler({ ContainerName, BlobName }, context) {
    // The host passes on whatever event reaches its webhook, without a look at `path`.
    if (ContainerName === CONTAINER) await onBlobEvent(pipelineFor(context), CONTAINER, BlobName);
  },
});
