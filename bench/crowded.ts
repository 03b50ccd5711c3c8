/** A small question to the library, while hard ones run. */
import { library, processTrial } from './processes.js';
import { percentile } from './statistics.js';
import { memory, printRow, time } from './tables.js';
import { takeTurns, type Trial } from './trials.js';

/** Prints the seconds that each of five questions takes. */
const script = (crowd: number): string => `(async () => {
  const hard = satlens.parse(satlens.generate('pigeonhole', { size: 14 }));
  const controller = new AbortController();
  const counts = Promise.allSettled(
    Array.from({ length: ${crowd} }, () => satlens.count(hard, { signal: controller.signal })));
  const seconds = [];
  while (seconds.length < 5) {
    await require('node:timers/promises').setTimeout(1000);
    const started = performance.now();
    await satlens.solve(satlens.parse('a'));
    seconds.push((performance.now() - started) / 1000);
  }
  controller.abort();
  await counts;
  console.log(JSON.stringify(seconds));
})()`;

function questionsBeside(crowd: number): Trial {
  const name = `solve beside ${crowd} hard counts`;
  const asking = processTrial(library(name, script(crowd)), { keepsOutput: true });
  return {
    name,
    async run(build, signal) {
      const { output = '', megabytes } = await asking.run(build, signal);
      const seconds = JSON.parse(output) as number[];
      return { seconds: percentile(seconds, 0.5), slowest: percentile(seconds, 1), megabytes };
    },
  };
}

export async function crowded(): Promise<void> {
  printRow('', 'median', 'slowest', 'peak');
  for (const trial of [0, 10, 100].map(questionsBeside)) {
    const [{ seconds, slowest = NaN, megabytes }] = await takeTurns([trial], 1);
    printRow(trial.name, time(seconds), time(slowest), memory(megabytes));
  }
}
