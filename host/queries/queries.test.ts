import { readdirSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { createSandbox, gridMap, rename, square, TWO_SQUARES } from '../testing/sandbox.ts';
import { openWindow } from '../testing/sessions.ts';

/** Some 700 million rows on a grid of 900. */
const ENDLESS = '{ (a, b, c) | a not_disjoint b or a disjoint b, b != c }';

async function windowOn(map, box = createSandbox(), parts = {}) {
  const window = await openWindow(box, parts);
  await window.call('open', { path: box.writeMap('map.xml', map) });
  async function rowsOf(text) {
    const { run } = await window.call('runQuery', { text });
    return window.call('queryRows', { run, start: 0, count: 10 });
  }
  return { box, window, rowsOf };
}

function cancelAtFirstRows() {
  const controller = new AbortController();
  const seen = [];
  const report = (state) => seen.push(state) && state.rowCount > 0 && controller.abort();
  return { job: { signal: controller.signal, report }, seen };
}

test('a query sees every edit sent before it, and the document opened last', async () => {
  const { box, window, rowsOf } = await windowOn(TWO_SQUARES);
  expect(await rowsOf('x W y')).toEqual([['w', 'e']]);
  void window.call('edit', { edit: [{ kind: 'insert', regions: [{ index: 0, region: square('n', 'N1', 0, -10) }] }] });
  void window.call('edit', rename('n', 'Top'));
  expect(await rowsOf('x S Top')).toEqual([['w']]);
  await expect(rowsOf('x S Tpo')).rejects.toThrow('Top');
  await window.call('open', { path: box.writeMap('grid.xml', gridMap(2)) });
  expect(await rowsOf('x SE "Cell 0"')).toEqual([['c3']]);
});

test('a cancelled query keeps the rows found so far, until the next run', async () => {
  const { window, rowsOf } = await windowOn(gridMap(30));
  const { job, seen } = cancelAtFirstRows();
  await expect(window.call('runQuery', { text: ENDLESS }, job)).rejects.toMatchObject({ name: 'AbortError' });
  const { run, done } = seen.at(-1);
  expect(done).toBe(false);
  expect(await window.call('queryRows', { run, start: 0, count: 1 })).toHaveLength(1);

  const replaced = window.call('runQuery', { text: ENDLESS }).catch((error) => error.name);
  expect(await rowsOf('x SE "Cell 0", x meet "Cell 0"')).toEqual([['c31']]);
  expect(await replaced).toBe('AbortError');
  await expect(window.call('queryRows', { run, start: 0, count: 1 })).rejects.toMatchObject({ name: 'AbortError' });
});

test('an export writes every row as text, or nothing', async () => {
  const { box, window } = await windowOn(gridMap(30));
  const path = box.path('rows.csv');
  await window.call('edit', rename('c1', '=1+1'));
  await window.call('exportQuery', { text: '{ x | x meet "Cell 0", x E "Cell 0" }', path });
  const { job } = cancelAtFirstRows();
  await expect(window.call('exportQuery', { text: ENDLESS, path }, job)).rejects.toMatchObject({ name: 'AbortError' });
  expect(box.read('rows.csv')).toBe("x_id,x\nc1,'=1+1\n");
  expect(readdirSync(box.folder)).toEqual(['map.xml', 'rows.csv']);
});

test('a crashed worker is reported, and the next query starts another with the edited document', async () => {
  const box = createSandbox();
  const real = fileURLToPath(new URL('../../dist/host/query-worker.cjs', import.meta.url));
  const queryWorker = box.write(
    'worker.cjs',
    `require('node:worker_threads').parentPort.on('message', () => {
       if (require('node:fs').existsSync(__dirname + '/crash')) process.exit(9);
     });
     require(${JSON.stringify(real)});`,
  );
  const { window, rowsOf } = await windowOn(TWO_SQUARES, box, { queryWorker });
  expect(await rowsOf('x W East')).toEqual([['w']]);
  await window.call('edit', rename('e', 'Orient'));
  box.write('crash', '');
  await expect(rowsOf('x W Orient')).rejects.toThrow('the query worker stopped');
  rmSync(box.path('crash'));
  expect(await rowsOf('x W Orient')).toEqual([['w']]);
});
