// Prints one contender's resources a second on one workload. A process each, so that none warms or pollutes another.
import { CONTENDERS, type Validate } from './contenders.js';
import { WORKLOADS } from './workloads.js';

function rate(validate: Validate, texts: readonly string[], milliseconds: number): number {
  const start = performance.now();
  let count = 0;
  do {
    for (const text of texts) validate(text);
    count += texts.length;
  } while (performance.now() - start < milliseconds);
  return (1000 * count) / (performance.now() - start);
}

const [contender = '', name = ''] = process.argv.slice(2);
const workload = await WORKLOADS[name]?.();
const validate = workload && (await CONTENDERS[contender]?.(workload));
if (workload && validate) {
  rate(validate, workload.texts, 2000);
  console.log(Math.max(...[1, 2, 3, 4, 5].map(() => rate(validate, workload.texts, 300))));
}
