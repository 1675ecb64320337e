import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '='.repeat(80);

/** The licences of the packages from which these modules were bundled, which ask to travel with their code. */
export function noticesFor(modules: readonly string[]): string {
  const folders = modules.flatMap((path) => {
    const plain = path.replaceAll('\\', '/').replace(/^\0|^\(disabled\):/, '');
    return /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(plain) ?? [];
  });
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  return ['CARDIRECT includes the following software and fonts.\n', ...notices].join(`\n${RULE}\n`);
}

function noticeOf(folder: string): string {
  const {
    name,
    version,
    license = 'see below',
    author,
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  const fallback = `Published under the ${license} licence by ${author?.name ?? author ?? 'its authors'}.`;
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || fallback}\n`;
}
