import { setTimeout as sleep } from 'node:timers/promises';
import { connectResourceManager } from './resource-manager.js';

export const BLOB_TRIGGER = { name: 'ingest', container: 'logs' };

const WEB_API = 'api-version=2025-03-01';
const EVENT_GRID_API = 'api-version=2022-06-15';
const TRIES_MAX = 40;

function readOutput(env, name) {
  if (env[name]) return env[name];
  throw new Error(`${name} is not set. It is an output of the template: run azd provision first.`);
}

function describeSubscription(appUrl, key, deadLettersId) {
  const query = new URLSearchParams({ functionName: `Host.Functions.${BLOB_TRIGGER.name}`, code: key });
  const [resourceId, blobContainerName] = deadLettersId.split('/blobServices/default/containers/');
  return {
    destination: {
      endpointType: 'WebHook',
      properties: { endpointUrl: `${appUrl}/runtime/webhooks/blobs?${query}` },
    },
    eventDeliverySchema: 'EventGridSchema',
    filter: {
      includedEventTypes: ['Microsoft.Storage.BlobCreated'],
      // Without the last slash, Event Grid would match every container whose name starts this way.
      subjectBeginsWith: `/blobServices/default/containers/${BLOB_TRIGGER.container}/`,
    },
    retryPolicy: { maxDeliveryAttempts: 30, eventTimeToLiveInMinutes: 1440 },
    deadLetterWithResourceIdentity: {
      identity: { type: 'SystemAssigned' },
      deadLetterDestination: { endpointType: 'StorageBlob', properties: { resourceId, blobContainerName } },
    },
  };
}

/** Azure's errors may quote the webhook's address. */
function hideKey(message, key) {
  const hidden = message.replace(/code=[^\s&"']+/g, 'code=(hidden)');
  return key ? hidden.replaceAll(key, '(hidden)') : hidden;
}

/**
 * Makes or updates the subscription that calls the blob trigger, from the template's outputs in `env`.
 * After a first deployment the key, the webhook and the topic's role each take a while, so it tries again.
 */
export async function subscribe(env, { log, pauseMs }) {
  const armUrl = readOutput(env, 'LOGFOLD_HOOK_ARM_URL');
  const appId = readOutput(env, 'LOGFOLD_HOOK_APP_ID');
  const appUrl = readOutput(env, 'LOGFOLD_URL');
  const deadLettersId = readOutput(env, 'LOGFOLD_HOOK_DEAD_LETTERS_ID');
  const topicId = env.LOGFOLD_HOOK_TOPIC_ID;
  if (!topicId) return log('Events are off. The sweep finds uploads each minute.');

  let key;
  for (let attempt = 1; ; attempt++) {
    // Anew for each try, as a token can expire during the wait.
    const send = connectResourceManager(armUrl, env, pauseMs / 5);
    try {
      key = (await send('POST', `${appId}/host/default/listkeys?${WEB_API}`)).systemKeys?.blobs_extension;
      if (!key) throw new Error('The app has not made its blobs_extension key yet.');
      const properties = describeSubscription(appUrl, key, deadLettersId);
      await send('PUT', `${topicId}/eventSubscriptions/logfold?${EVENT_GRID_API}`, { properties });
      return log(`Uploads to the container ${BLOB_TRIGGER.container} now reach ${appUrl}.`);
    } catch (error) {
      const reason = hideKey(error.message, key);
      if (attempt === TRIES_MAX || error.status === 401 || error.status === 403) {
        throw new Error(
          `Could not subscribe to blob events. ${reason}\n` +
            'The code is deployed, and its sweep finds uploads without events. To try again, run azd deploy.',
        );
      }
      log(`Try ${attempt} of ${TRIES_MAX}: ${reason}`);
      await sleep(pauseMs);
    }
  }
}
