import { join } from 'node:path';
import { CONTENDERS } from './contenders.js';
import { runNode, times } from './measure.js';
import { hasShared, WORKLOADS } from './workloads.js';

export async function throughput(): Promise<void> {
  console.log(`Resources a second, from text, one thread, on ${hasShared ? 'the reference material' : 'fixtures'}`);
  const rows: Record<string, object> = {};
  for (const [name, load] of Object.entries(WORKLOADS)) {
    const rates: Record<string, number> = {};
    // In turns, and each one's best, since a shared machine slows whichever happens to be running.
    for (const contender of [1, 2, 3].flatMap(() => Object.keys(CONTENDERS))) {
      const { stdout } = runNode([join(import.meta.dirname, 'throughput-child.js'), contender, name]);
      if (stdout) rates[contender] = Math.max(rates[contender] ?? 0, Math.round(Number(stdout)));
    }
    const { 'fhir-realms': ours = NaN, ...peers } = rates;
    const ratios = Object.entries(peers).map(([peer, rate]) => [`÷ ${peer}`, times(ours / rate)]);
    rows[(await load()).title] = { ...rates, ...Object.fromEntries(ratios) };
  }
  console.table(rows);
}
