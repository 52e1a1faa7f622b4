// npm runs this when it packs Logfold or installs it from a git URL. npm cannot install the workspace, so pnpm does.
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';

const {
  npm_execpath: packageManager = '',
  npm_command: command,
  npm_config_ignore_scripts: ignore,
} = process.env;
const isPnpmInstalling =
  !basename(packageManager).startsWith('npm') && !['pack', 'publish'].includes(command);

// pnpm runs `prepare` after its own install too, the one below included, and npm 10 despite --ignore-scripts.
if (!isPnpmInstalling && ignore !== 'true') {
  for (const step of ['install --no-frozen-lockfile', 'run build']) {
    const { status } = spawnSync(`npx -y pnpm@12 ${step}`, {
      shell: true,
      stdio: ['ignore', process.stderr, 'inherit'],
      // CI lets pnpm replace the node_modules that npm made, without asking. npx itself must not act globally.
      env: { ...process.env, CI: 'true', npm_config_global: 'false', npm_config_dry_run: 'false' },
    });
    if (status !== 0) process.exit(status ?? 1);
  }
}
