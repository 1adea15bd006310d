import { UsageError } from '@fhir-realms/core';
import { printableJson } from '@fhir-realms/core/node';
import { Guide } from '../../guide-reader/guide.js';
import { InstalledRealms } from '../../setup/realms/installed.js';
import { chooseRealm, loadRealm } from '../../setup/realms/load.js';
import { EXIT, type ExitCode } from '../../terminal/exit-code.js';
import { writeOutput } from '../../terminal/output.js';
import { mapPair, type Direction } from './change.js';
import { compareGuides } from './compare-guides.js';
import { compareFiles } from './files.js';
import { renderDiff, type DiffFlags } from './render.js';

const MAY_REJECT: readonly Direction[] = ['stricter', 'both', 'unclear'];

export async function diff(
  before: string,
  after: string,
  sources: readonly string[],
  flags: DiffFlags,
): Promise<ExitCode> {
  const realms = new InstalledRealms();
  const open = async (request: string): Promise<Guide> => Guide.of(await loadRealm(chooseRealm(request, realms)));
  const guides = { before: await open(before), after: await open(after) };
  const releases = mapPair(guides, ({ base }) => base.fhirVersion);
  if (releases.before !== releases.after) {
    throw new UsageError(
      `${before} is on FHIR ${releases.before} and ${after} on ${releases.after}, so they cannot be compared.`,
    );
  }
  const sections = compareGuides(guides, flags.errata);
  const files = sources.length > 0 ? await compareFiles(sources, guides, flags, realms) : undefined;

  const changes = sections.flatMap(({ changes, ...definition }) =>
    changes.map((change) => ({ definition, ...change })),
  );
  const versions = mapPair(guides, ({ realm }) => ({ realm: realm?.name, guideVersion: realm?.guideVersion }));
  const text =
    flags.format === 'json'
      ? printableJson({ ...versions, changes, files }, 2)
      : renderDiff(guides, sections, files, flags);
  await writeOutput([`${text}\n`], flags.output);

  if (files?.unreadable.length) return EXIT.couldNotRun;
  const fails =
    flags.failOn && changes.some(({ direction }) => flags.failOn === 'change' || MAY_REJECT.includes(direction));
  return fails || files?.broken.length ? EXIT.invalid : EXIT.valid;
}
