import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { gridMap } from '../host/testing/sandbox.ts';
import { installation } from './installation.ts';
import { createProgram } from './program.ts';
import { EXECUTABLE, spawnCardirect } from './testing/cardirect.ts';
import { createTerminal } from './testing/terminal.ts';

/** Billions of rows on a grid of 1,600. */
const ENDLESS = ['query', 'grid.xml', 'a disjoint b, b disjoint c'];

function terminalWithGrid() {
  const terminal = createTerminal();
  terminal.writeMap('grid.xml', gridMap(40));
  return terminal;
}

test.each([
  ['relations', 2, "missing required argument 'file'"],
  ['relatoins map.xml', 2, 'neither a file nor a command'],
  ['map.xml map.xml', 2, 'one file at a time'],
  ['relations map.xml --precent', 2, 'Did you mean --percent?'],
  ['relations map.xml extra', 2, 'too many arguments'],
  ['relations map.xml --format yaml', 2, 'table, csv, json'],
  ['--y-axis up relations map.xml', 2, "options go after 'relations'"],
  ['query map.xml', 2, 'either as text or with --query-file'],
  ['query map.xml x --limit -1', 2, 'whole number'],
  ['locate map.xml 1 north', 2, 'Give a number'],
  ['combine map.xml sum w e', 2, 'union, intersection, difference, xor'],
  ['convert map.xml map.docx', 2, '--to'],
  ['serve --port 70000', 2, 'from 0 to 65535'],
  ['missing.xml', 1, 'missing.xml: Cannot be read: there is no such file'],
  ['serve --root map.xml', 1, 'not a folder'],
  ['validate .', 1, 'it is a folder'],
  ['relations map.xml --primary Wset', 1, 'Did you mean "West"?'],
  ['relations map.xml -o nowhere/rows.csv', 1, 'nowhere/rows.csv: Cannot be written'],
  ['detect map.xml', 1, 'map.xml'],
])('"%s" ends with status %i and says %s', async (call, status, message) => {
  const result = await createTerminal().run(call);
  expect(result).toMatchObject({ status, out: '', err: expect.stringContaining(message) });
  expect(result.err).toMatch(/^error: /);
  expect(result.err).not.toMatch(/^\s+at /m);
});

test('no result takes the place of a part of the Shapefile that is being read', async () => {
  const { run, folder } = createTerminal();
  const sample = (name: string) => new URL(`../core/formats/samples/${name}`, import.meta.url);
  for (const name of ['lakes.shp', 'lakes.dbf', 'lakes.cpg']) copyFileSync(sample(name), join(folder, name));
  expect((await run('relations lakes.shp -o lakes.dbf')).status).toBe(2);
  expect((await run('convert lakes.shp lakes.dbf --to csv')).status).toBe(1);
  expect(readFileSync(join(folder, 'lakes.dbf'))).toEqual(readFileSync(sample('lakes.dbf')));
});

test('--planar settles a site plan that passes for a world map, and the warning names it', async () => {
  const { run } = createTerminal();
  const plan = 'id,WKT\nroad,"POLYGON ((-150 0,150 0,150 10,-150 10))"';
  expect((await run('locate - 0 5', plan)).err).toContain('add --planar');
  expect(await run('locate - 0 5 --planar', plan)).toMatchObject({ out: expect.stringContaining('interior'), err: '' });
});

test('help and the version go to standard output', async () => {
  const { run } = createTerminal();
  expect(await run('--version')).toEqual({ status: 0, out: `${installation.version}\n`, err: '' });
  expect((await run('--help')).out.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(await run('help locate')).toEqual({ status: 0, out: expect.stringContaining('<x> <y>'), err: '' });
});

test('the manual names every command and option', () => {
  const manual = readFileSync(new URL('../docs/command-line.md', import.meta.url), 'utf8');
  const names = createProgram().commands.flatMap((command) => [
    command.name(),
    ...command.options.map(({ long }) => long),
  ]);
  expect(names.filter((name) => !new RegExp(`[\` ]${name}[\` ]`).test(manual))).toEqual([]);
});

test.each([[['relations', 'grid.xml']], [ENDLESS]])('a closed pipe ends %j without an error', async (call) => {
  const child = spawnCardirect(call, terminalWithGrid());
  const ended = Promise.all([text(child.stderr), once(child, 'close')]);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await ended).toEqual(['', [0, null]]);
});

test('an interrupted job leaves neither a part of its file nor a temporary one', async () => {
  const box = terminalWithGrid();
  const child = spawnCardirect([...ENDLESS, '-o', 'rows.csv'], box);
  await expect.poll(() => readdirSync(box.folder).length, { timeout: 60_000, interval: 10 }).toBe(3);
  child.kill('SIGINT');
  expect(await once(child, 'close')).toEqual([130, null]);
  expect(readdirSync(box.folder)).toEqual(['grid.xml', 'map.xml']);
});

test.skipIf(!existsSync('/dev/full'))('a full disk is an error, behind a redirection too', () => {
  for (const output of ['-o /dev/full', '>/dev/full']) {
    const call = ['-c', `"$0" "$1" relations map.xml ${output}`, process.execPath, EXECUTABLE];
    const { status, stderr } = spawnSync('sh', call, { cwd: createTerminal().folder, encoding: 'utf8' });
    expect([status, stderr]).toEqual([1, expect.stringContaining('the disk is full')]);
  }
});

test.skipIf(process.platform !== 'linux')('a terminal gets a table, and the progress of a long job', async () => {
  const box = terminalWithGrid();
  const table = await text(spawnCardirect(['relations', 'map.xml'], { ...box, terminal: true }).stdout);
  expect(table).toMatch(/^primary_id {2}primary {2}reference_id/);

  const child = spawnCardirect([...ENDLESS, '--count'], { ...box, terminal: true });
  const [first] = await once(child.stdout, 'data');
  child.stdin.write('\x03');
  await once(child, 'close');
  expect(String(first)).toMatch(/Querying \[#*\.+\] \d+%/);
});
