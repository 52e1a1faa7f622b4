// Runs turbo with its telemetry off. A script, because Windows' shell has no `NAME=value command`.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';

// Without `packageManager` in package.json, turbo sees no workspace and runs this very script again, without end.
if ('TURBO_HASH' in process.env) throw new Error('The root build was started by turbo itself.');

const turbo = createRequire(import.meta.url).resolve('turbo/bin/turbo');
// Progress goes to stderr, which leaves stdout to the command that runs after the build.
const { status } = spawnSync(process.execPath, [turbo, 'run', 'build', '--output-logs=errors-only'], {
  stdio: ['ignore', process.stderr, 'inherit'],
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
});
process.exit(status ?? 1);
