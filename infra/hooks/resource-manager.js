// Azure's management API, as the user of azd. Going without the Azure CLI spares a second login, and keeps
// the app's key off a command line, where Windows would also cut the webhook's address at its `&`.
import { execSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';

const TIMEOUT_MS = 60_000;
const POLLS_MAX = 60;

/** Returns `send(method, path, body)`, which resolves to the answer's JSON once Azure has done the work. */
export function connectResourceManager(url, env, pollMs) {
  const { token } = JSON.parse(execSync('azd auth token --output json', { env, encoding: 'utf8' }));

  async function request(method, path, body) {
    const response = await fetch(new URL(path, url), {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const answer = await response.json().catch(() => ({}));
    if (response.ok) return { answer, operationUrl: response.headers.get('azure-asyncoperation') };
    const { status, statusText } = response;
    // App Service spells its errors in a way of its own.
    const reason = answer.error?.message ?? answer.Message ?? statusText;
    throw Object.assign(new Error(`Azure answered ${status}: ${reason}`), { status });
  }

  async function awaitOperation({ pathname, search }) {
    for (let poll = 0; poll < POLLS_MAX; poll++) {
      await sleep(pollMs);
      const { status, error } = (await request('GET', pathname + search)).answer;
      if (status === 'Succeeded') return;
      if (status === 'Failed' || status === 'Canceled') throw new Error(error?.message ?? status);
    }
    throw new Error('Azure accepted the request, but has not finished it.');
  }

  return async (method, path, body) => {
    const { answer, operationUrl } = await request(method, path, body);
    if (operationUrl) await awaitOperation(new URL(operationUrl));
    return answer;
  };
}
