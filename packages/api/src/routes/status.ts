import { type Pipeline, readStatus } from '@logfold/pipeline';
import { type Answer, jsonAnswer } from '../http/answer.ts';

/** Also the answer to every request that starts work. */
export async function statusAnswer(pipeline: Pipeline): Promise<Answer> {
  return jsonAnswer({ ...(await readStatus(pipeline)), archive: pipeline.archiver !== undefined });
}
