import { InvalidArgumentError, Option } from 'commander';
import { FAIL_ON, type FailOn } from './fail-on.js';

export function failOnFlag(): Option {
  return new Option('--fail-on <kind>', `exit 1 on these too: ${FAIL_ON.join(', ')}`).argParser(
    (list: string, earlier: FailOn[] | undefined) => [...(earlier ?? []), ...list.split(',').map(parseFailOn)],
  );
}

function parseFailOn(text: string): FailOn {
  const kind = FAIL_ON.find((known) => known === text);
  if (!kind) throw new InvalidArgumentError(`Allowed choices are ${FAIL_ON.join(', ')}.`);
  return kind;
}
