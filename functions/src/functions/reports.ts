// Answers questions. It changes nothing, so its key can be given to whoever may read the logs.
import { createArchiveReader } from '@logfold/archive';
import { registerApiFunction } from '../http/api-function.ts';
import { pipelineFor, settings } from '../logfold.ts';

registerApiFunction('reports', 'api/v1', async () => {
  const { createReportsApp } = await import('@logfold/api');
  const archive = settings.isArchiveOn ? createArchiveReader() : undefined;
  return createReportsApp({ pipeline: pipelineFor(), archive });
});
