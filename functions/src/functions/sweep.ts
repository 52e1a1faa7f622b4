// Each minute, finds the blobs that raised no event and the work that stalled.
import { app } from '@azure/functions';
import { sweepOnTimer } from '@logfold/pipeline';
import { pipelineFor } from '../logfold.ts';

app.timer('sweep', {
  schedule: '0 * * * * *',
  handler: (_timer, context) => sweepOnTimer(pipelineFor(context)),
});
