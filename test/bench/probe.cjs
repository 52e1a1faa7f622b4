// Loaded into each process of the app under test. A worker keeps a file of what it has used so far.
const { subscribe } = require('node:diagnostics_channel');
const { readFileSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');

const calls = {};
const children = new Map();
let servesHttp = false;

function meterOf(request) {
  if (request.getHeader('dataserviceversion')) return 'table';
  if (/\/messages(\?|$)/.test(request.path)) return 'queue';
  if (request.method === 'DELETE') return 'blobDelete';
  return request.method === 'PUT' || request.path.includes('comp=list') ? 'blobWrite' : 'blobRead';
}

/** DuckDB runs in child processes, which only Linux lets us look into. */
function lookAtChildren() {
  try {
    for (const pid of readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').match(/\d+/g) ?? []) {
      const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(' ').slice(13, 15).map(Number);
      const peakKiB = Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
      children.set(pid, { cpuSeconds: (user + system) / 100, peakKiB });
    }
  } catch {}
  return [...children.values()];
}

function report() {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  const all = [{ cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, peakKiB: maxRSS }, ...lookAtChildren()];
  const cpuSeconds = all.reduce((sum, each) => sum + each.cpuSeconds, 0);
  const peakBytes = Math.max(...all.map(({ peakKiB }) => peakKiB)) * 1024;
  const file = join(process.env.BENCH_PROBES, String(process.pid));
  writeFileSync(`${file}.new`, JSON.stringify({ calls, cpuSeconds, peakBytes, servesHttp }));
  renameSync(`${file}.new`, `${file}.json`);
}

if (process.argv[1]?.includes('host-worker')) {
  subscribe('http.client.request.start', ({ request }) => {
    calls[meterOf(request)] = (calls[meterOf(request)] ?? 0) + 1;
  });
  process.on('message', (message) => {
    servesHttp ||= 'http' in (message.invocation?.data ?? {});
  });
  setInterval(report, 200).unref();
}
