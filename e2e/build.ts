import { execFileSync } from 'node:child_process';

export default function buildWhatIsStale() {
  const parts = ['cli', 'host', 'electron', 'renderer'];
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', '--stale', ...parts], { stdio: 'inherit' });
}
