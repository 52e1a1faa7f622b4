// Sweeps, sets and deletes, under another key than the reports.
import { registerApiFunction } from '../http/api-function.ts';
import { pipelineFor } from '../logfold.ts';

registerApiFunction('manage', 'manage/v1', async () => {
  const { createManageApp } = await import('@logfold/api');
  return createManageApp({ pipeline: pipelineFor() });
});
