import { expect, test } from 'vitest';
import { createConfiguration, createRegion } from '../core/document/configuration.ts';
import { gridMap, square } from '../host/testing/sandbox.ts';
import { runCardirect } from './testing/cardirect.ts';
import { createTerminal, csvRecords } from './testing/terminal.ts';

/** With y down, a third of Tall lies north of Base and the rest in its box. Far is 3 by 4 away from Base's corner. */
const THREE = createConfiguration({
  regions: [
    { ...square('r1', 'Base', 0, 0), color: 'red' },
    createRegion({ id: 't', name: 'Tall', color: 'blue', geometry: [[[2, -1, 4, -1, 4, 2, 2, 2]]] }),
    square('f', 'Far', 13, 14),
  ],
});
const BOW_TIE = createRegion({ id: 'tie', geometry: [[[0, 0, 4, 4, 4, 0, 0, 4]]] });

function terminalWith(map) {
  const terminal = createTerminal();
  terminal.writeMap('map.xml', map);
  return terminal;
}

test('relations lists every ordered pair as CSV', async () => {
  expect(await createTerminal().run('relations map.xml')).toEqual({
    status: 0,
    out: 'primary_id,primary,reference_id,reference,relation\nw,West,e,East,W\ne,East,w,West,E\n',
    err: '',
  });
});

test('relations adds its columns in a fixed order, for the regions named', async () => {
  const { run } = terminalWith(THREE);
  const { out } = await run('relations map.xml --distance --directions --topology --percent --reference Base');
  expect(out.split('\n')[0]).toBe(
    'primary_id,primary,reference_id,reference,relation,NW,N,NE,W,B,E,SW,S,SE,topology,directions,distance',
  );
  const [tall, far, ...others] = csvRecords(out);
  expect(tall).toMatchObject({ relation: 'B:N', N: '33.333333', B: '66.666667', S: '0', topology: 'overlap' });
  expect(far).toMatchObject({ relation: 'SE', SE: '100', topology: 'disjoint', distance: '5' });
  expect(far.directions.split(' ')).toEqual(expect.arrayContaining(['strong_south', 'strong_east']));
  expect(others).toEqual([]);
  const flipped = await run('relations map.xml --primary t --reference r1 --y-axis up');
  expect(csvRecords(flipped.out).map(({ relation }) => relation)).toEqual(['B:S']);
});

test('JSON holds the rows of the CSV, with numbers as numbers, and a table aligns them', async () => {
  const { run, read } = terminalWith(THREE);
  const call = 'relations map.xml --percent --distance';
  const [csv, table] = await Promise.all([run(call), run(`${call} --format table`), run(`${call} -o rows.json`)]);
  const rows = JSON.parse(read('rows.json'));
  expect(rows[2]).toMatchObject({ primary: 'Tall', N: 33.333333, distance: 0 });
  const asText = (row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, String(value)]));
  expect(rows.map(asText)).toEqual(csvRecords(csv.out));
  const lines = table.out.trimEnd().split('\n');
  expect(lines.map((line) => line.split(/ {2,}/).join())).toEqual(csv.out.trimEnd().split('\n'));
  expect(lines[1].indexOf('Tall')).toBe(lines[0].indexOf('reference '));
});

test('no rows still make a header, or an empty array', async () => {
  const { run } = terminalWith(createConfiguration());
  expect(csvRecords((await run('relations map.xml')).out)).toEqual([]);
  expect(JSON.parse((await run('relations map.xml --format json')).out)).toEqual([]);
  expect((await run(['query', 'map.xml', 'x meet y'])).out).toBe('x_id,x,y_id,y\n');
});

test('names stay text in a spreadsheet and on a terminal', async () => {
  const names = ['=1+1', 'a,"b"\nc', 'Αττική\x1b[2J'];
  const { run } = terminalWith(createConfiguration({ regions: names.map((name, i) => square(`r${i}`, name, i, 0)) }));
  const rows = (format) => run(`locate map.xml 5 5 --format ${format}`).then(({ out }) => out);
  expect(csvRecords(await rows('csv')).map(({ region }) => region)).toEqual(["'=1+1", names[1], names[2]]);
  expect(JSON.parse(await rows('json')).map(({ region }) => region)).toEqual(names);
  expect(await rows('table')).toContain('Αττική\\x1b[2J');
});

test('relations warns of a repaired outline and of a region without area', async () => {
  const flat = createRegion({ id: 'flat', geometry: [[[0, 0, 1, 1, 2, 2]]] });
  const { run } = terminalWith(createConfiguration({ regions: [BOW_TIE, flat, square('half', '', 2, 0, 4)] }));
  const { status, out, err } = await run('relations map.xml --percent --reference half');
  expect([status, csvRecords(out)]).toMatchObject([0, [{ primary: 'tie', relation: 'B:W', W: '50', B: '50' }]]);
  expect(err).toMatch(/^warning: .*invalid outline.*"tie".*\nwarning: .*no area.*"flat"/);
});

test('query takes text, a stored query and standard input', async () => {
  const { run, write } = terminalWith(THREE);
  write('query.txt', '{ (a, b) |\n  color(a) = blue, a B:N b }\n');
  write(
    'query.xml',
    `<Image><Variables><Variable name="a" color="Blue"/><Variable name="b"/></Variables>
     <Relations><Relation primary="a" reference="b" relations="B:N"/></Relations></Image>`,
  );
  const results = await Promise.all([
    run(['query', 'map.xml', 'a overlap b, b = Base']),
    run('query map.xml --query-file query.txt'),
    run('query map.xml --query-file query.xml'),
    run('query map.xml --query-file -', 'a B:N b'),
  ]);
  for (const result of results) expect(result).toEqual({ status: 0, out: 'a_id,a,b_id,b\nt,Tall,r1,Base\n', err: '' });
});

test('query counts, limits and explains', async () => {
  const { run } = terminalWith(gridMap(3));
  const ask = (...options) => run(['query', 'map.xml', 'x meet y', ...options]);
  expect((await ask('--count')).out).toBe('40\n');
  expect((await ask('--count', '--limit', '7')).out).toBe('7\n');
  expect(JSON.parse((await ask('--limit', '3', '--format', 'json')).out)).toHaveLength(3);
  const { out, err } = await ask('--explain');
  expect(csvRecords(out)).toHaveLength(40);
  for (const part of ['normal form', 'order', 'nodes read', 'candidates', 'refinements', 'rows']) {
    expect(err.toLowerCase()).toContain(part);
  }
});

test('query points at a fault, and says why a query is impossible', async () => {
  const { run } = createTerminal();
  const mistyped = await run(['query', 'map.xml', 'x meet Wset']);
  expect(mistyped).toMatchObject({ status: 1, out: '' });
  expect(mistyped.err).toMatch(/West.*\n.*x meet Wset\n *\^{4}\n$/);
  const impossible = await run(['query', 'map.xml', 'x N y, x S y', '--count']);
  expect(impossible).toMatchObject({ status: 0, out: '0\n', err: expect.stringMatching(/^warning: /) });
});

test('validate gives the place of a fault, and passes a note', async () => {
  const { run, writeMap } = terminalWith(createConfiguration({ regions: [BOW_TIE] }));
  expect(await run('validate map.xml')).toEqual({
    status: 1,
    out: 'region_id,region,severity,problem,x,y\ntie,tie,fault,Ring crosses itself,2,2\n',
    err: '',
  });
  const geometry = [0, 10].flatMap((x) => square('', '', x, 0).geometry);
  writeMap('map.xml', createConfiguration({ regions: [createRegion({ id: 'twins', geometry })] }));
  const { status, out } = await run('validate map.xml');
  expect([status, csvRecords(out)]).toMatchObject([0, [{ severity: 'note' }]]);
});

test('validate reports a stored relation that is wrong', async () => {
  const { run, write, read } = createTerminal();
  expect((await run('validate map.xml')).status).toBe(0);
  write('map.xml', read('map.xml').replace('type="W"', 'type="N"'));
  const { status, out } = await run('validate map.xml --format json');
  const problem = expect.stringMatching(/"N", but should be W/);
  expect([status, JSON.parse(out)]).toMatchObject([1, [{ region_id: 'w', severity: 'fault', problem, x: null }]]);
});

test('locate tells the boundary apart, also at negative coordinates', async () => {
  const { run } = terminalWith(THREE);
  const at = async (point) => (await run(`locate map.xml ${point}`)).out.split('\n').slice(1, -1);
  expect(await at('3 0')).toEqual(['r1,Base,boundary', 't,Tall,interior']);
  expect(await at('3 -0.5')).toEqual(['t,Tall,interior']);
  expect(await at('-1e3 5')).toEqual([]);
});

test('a large table is the same from one thread as from three, and streams in a small heap', async () => {
  const box = terminalWith(gridMap(20));
  const call = ['relations', 'map.xml', '--percent', '--topology'];
  const [alone, shared] = await Promise.all(
    ['1', '3'].map((threads) => {
      const env = { CARDIRECT_THREADS: threads, NODE_OPTIONS: '--max-old-space-size=32' };
      return runCardirect(call, { ...box, env });
    }),
  );
  expect(alone.out.split('\n')).toHaveLength(400 * 399 + 2);
  expect(shared.out === alone.out).toBe(true);
});
