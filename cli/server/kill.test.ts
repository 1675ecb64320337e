import { readdirSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { applyEdit } from '../../core/document/edits.ts';
import { writeDocument } from '../../core/formats/write.ts';
import { randomInt, seededRandom } from '../../core/testing/random.ts';
import { createSandbox, gridMap } from '../../host/testing/sandbox.ts';
import { serveCardirect } from '../testing/cardirect.ts';
import { Tab } from '../testing/tab.ts';

const KILLS = 200;
/** Most of the time goes to starting servers, which two can do side by side. */
const LANES = 2;

/** Edit n leaves its number in the document, and a vertex that shows if it is ever lost or applied twice. */
const editNumber = (n) => [
  { kind: 'settings', settings: { name: String(n) } },
  { kind: 'splice', id: `c${n % 9}`, polygon: 0, ring: 0, start: 0, count: 0, coordinates: [n / 7, -0] },
];
const xmlOf = (configuration) => [...writeDocument(configuration, 'xml', { relations: 'none' }).chunks].join('');

/** What a user who edits and saves without pause has sent, and what they have been told is safe. */
class Writer {
  versions = [{ ...gridMap(3), name: '0' }];
  acknowledged = 0;
  /** The versions that the file may hold: the last one known to be saved, and any sent after it. */
  saves = [0];

  edit(tab) {
    const n = this.versions.length;
    this.versions.push(applyEdit(this.versions[n - 1], editNumber(n)).configuration);
    return tab.call('edit', { edit: editNumber(n) }).then(({ journalProblem }) => {
      expect(journalProblem).toBeNull();
      this.acknowledged = n;
    });
  }

  async save(tab) {
    const n = this.versions.length - 1;
    this.saves.push(n);
    // A kill just after a save leaves a journal that takes the saved file for another program's work.
    await tab.call('save', { relations: 'none', overwrite: true });
    this.saves = this.saves.filter((later) => later >= n);
  }

  /** Ends only by never being answered again. */
  async work(tab, random, onStep) {
    for (;;) {
      const steps = Array.from({ length: randomInt(random, 1, 3) }, () =>
        random() < 0.3 ? this.save(tab) : this.edit(tab),
      );
      onStep();
      await Promise.all(steps);
    }
  }

  /** Takes up the newest work on offer, as a user would, and checks it. */
  async resume(tab, path) {
    const [newest, ...older] = await tab.call('listRecoveries');
    const { configuration, warnings } = await (newest ? tab.call('recover', newest) : tab.call('open', { path }));
    for (const recovery of older) await tab.call('discardRecovery', recovery);
    const n = Number(configuration.name);
    expect(n, 'the last edit that came back').toBeGreaterThanOrEqual(this.acknowledged);
    expect([xmlOf(configuration), warnings]).toEqual([xmlOf(this.versions[n]), []]);
    this.versions.length = n + 1;
    return newest !== undefined;
  }
}

async function lane(seed) {
  const box = createSandbox();
  const [forWork, forKills] = [seed, seed + LANES].map(seededRandom);
  const writer = new Writer();
  const path = box.write('map.xml', xmlOf(writer.versions[0]));
  let recovered = 0;
  const seenFiles = new Set();
  let server;
  onTestFinished(() => server.stop('SIGKILL'));
  for (let kills = 0; ; kills++) {
    server = await serveCardirect(['serve', '--no-open'], box);
    const tab = await new Tab(server.url).connect();
    if (await writer.resume(tab, path)) recovered++;
    if (kills === KILLS / LANES) break;

    // Counted in steps first, so that a slow machine is killed in as many different places as a quick one.
    let steps = randomInt(forKills, 1, 4);
    await new Promise((resolve, reject) => writer.work(tab, forWork, () => --steps || resolve()).catch(reject));
    await delay(forKills() * 8);
    await server.stop('SIGKILL');
    await tab.drop();
    const held = writer.saves.find((n) => xmlOf(writer.versions[n]) === box.read('map.xml'));
    expect(held, `after kill ${kills} the file is the old or a new one`).toBeDefined();
    writer.saves = [held];
    for (const name of readdirSync(box.folder)) seenFiles.add(name);
  }
  return { recovered, interruptedSaves: seenFiles.size - 1 };
}

test(
  `${KILLS} kills at random moments tear no file and lose no acknowledged edit`,
  { timeout: 1_800_000 },
  async () => {
    const lanes = await Promise.all(Array.from({ length: LANES }, (_, seed) => lane(seed)));
    // Otherwise the kills would have missed the moments that matter.
    for (const count of ['recovered', 'interruptedSaves'])
      expect(
        lanes.some((tally) => tally[count] > 0),
        count,
      ).toBe(true);
  },
);
