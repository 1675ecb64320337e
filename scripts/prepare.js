/**
 * Makes `npm install --global <git URL>` work. npm prepares a git package by running `npm install` in a temporary
 * clone, and lets that inherit --global. So it installs no build tools there, and turns the package's global folder
 * into a link to the clone, which is about to be deleted. This is plain JavaScript because tsx is one of those tools.
 */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global: isGlobal, npm_config_global_prefix: prefix, npm_execpath: npm } = process.env;
const clone = process.cwd();

if (isGlobal === 'true' && basename(clone).startsWith('git-clone')) {
  if (!existsSync('node_modules/tsx')) {
    const parameters = ['ci', '--global=false', `--prefix=${clone}`, '--include=dev', '--ignore-scripts'];
    execFileSync(process.execPath, [npm, ...parameters], { stdio: 'inherit' });
  }
  const folder = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/cardirect');
  if (existsSync(folder) && realpathSync(folder) === clone) {
    unlinkSync(folder);
    mkdirSync(folder);
  }
}
