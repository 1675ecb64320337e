import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { isolatedEnvironment, serveCardirect } from '../../cli/testing/cardirect.ts';
import { Tab } from '../../cli/testing/tab.ts';
import { createSandbox, png } from '../../host/testing/sandbox.ts';
import { executableOf } from '../executables.ts';
import { copyCheckout, filesUnder, run } from './checkout.ts';

/** Typed for a consumer with no other package, and run as it stands. */
const CONSUMER = `
import { cardinalRelation, query, readDocument, writeDocument } from 'cardirect';

/** @param {string} xml */
export async function describe(xml) {
  const { configuration } = await readDocument(xml);
  const [west, east] = configuration.regions;
  const names = [...query(configuration, 'x meet West')].map(({ x }) => x.name);
  const csv = [...writeDocument(configuration, 'csv').chunks].join('');
  return [cardinalRelation(west.geometry, east.geometry, configuration), names, (await readDocument(csv)).format];
}

// @ts-expect-error The types know that a frame is needed.
export const withoutFrame = () => cardinalRelation([], []);
`;

test('the packed package works outside the checkout', { timeout: 600_000 }, async () => {
  const box = createSandbox();
  const options = { cwd: box.folder, env: isolatedEnvironment(box.home) };
  const offline = ['--offline', '--no-audit', '--no-fund', '--no-update-notifier', `--cache=${box.path('../cache')}`];
  const npm = (...words) => run('npm', [...words, ...offline, `--prefix=${box.folder}`], options);
  box.write('package.json', '{ "private": true }');
  const tarball = await npm('pack', copyCheckout(box.path('../checkout')));
  await npm('install', `./${tarball.trim()}`);
  expect(readdirSync(box.path('node_modules'))).toEqual(['.bin', '.package-lock.json', 'cardirect']);
  const files = filesUnder(box.path('node_modules/cardirect'));
  expect(files).toEqual(expect.arrayContaining(['LICENSE', 'dist/THIRD-PARTY-NOTICES.txt', 'docs/command-line.md']));
  expect(files.filter((file) => /(?<!\.d)\.tsx?$|\.map$|\.inputs/.test(file))).toEqual([]);

  const executable = box.path('node_modules/.bin/cardirect');
  const war = 'node_modules/cardirect/assets/examples/peloponnesian-war.xml';
  const pair = ['--primary', 'Peloponnesos', '--reference', 'Attica'];
  expect(await run(executable, ['relations', war, ...pair], options)).toMatch(/,B:S:SW:W\n$/);
  expect(JSON.parse(await run(executable, ['detect', box.write('a.png', png(40, 40))], options)).features).toHaveLength(
    1,
  );

  const server = await serveCardirect([], { ...box, executable });
  onTestFinished(() => server.stop());
  const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(server.url)).text());
  expect((await fetch(new URL(script, server.url))).status).toBe(200);
  const tab = await new Tab(server.url).connect();
  const { examples } = (await tab.call('start')).info;
  expect(examples.length).toBeGreaterThan(1);
  for (const { path } of examples) {
    expect(path).toContain(box.folder);
    const { image, queries } = (await tab.call('open', { path })).configuration;
    expect((await tab.call('readImage', { file: image.file })).bytes.length).toBeGreaterThan(0);
    expect((await tab.call('runQuery', queries[0])).rowCount).toBeGreaterThan(0);
  }

  box.writeMap('map.xml');
  box.write('consumer.mjs', CONSUMER);
  const call = `import('./consumer.mjs').then((it) => it.describe(fs.readFileSync('map.xml', 'utf8'))).then(JSON.stringify).then(console.log)`;
  expect(JSON.parse(await run(process.execPath, ['--eval', call], options))).toEqual(['W', ['East'], 'csv']);
  const strictly = '--noEmit --strict --allowJs --checkJs --module nodenext --lib es2023 --skipLibCheck false'.split(
    ' ',
  );
  await run(process.execPath, [executableOf('typescript', 'tsc'), ...strictly, 'consumer.mjs'], options);
});
