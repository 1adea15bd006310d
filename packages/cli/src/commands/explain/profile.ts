import type { Shape } from '@fhir-realms/core';
import { printable } from '@fhir-realms/core/node';
import type { Guide } from '../../guide-reader/guide.js';
import type { Layout } from '../../terminal/layout.js';
import { buildTree, type Row } from './tree.js';

export function explainProfile(shape: Shape, guide: Guide, layout: Layout, isAll: boolean): string[] {
  const { realm } = guide;
  const parents = guide.lineage(shape.base ?? '');
  const profiles = parents.filter(({ isProfile }) => isProfile).map(({ url }) => guide.nameOf(url));
  const errata = realm?.errata.filter((erratum) => erratum.profiles.includes(shape.url)) ?? [];
  const isDefault = realm?.defaultProfiles[shape.type] === shape.url;
  const rows = buildTree(shape, guide, isAll || !shape.isProfile);
  return [
    `${layout.paint('bold', guide.nameOf(shape.url))}  ${layout.paint('dim', realm ? `${guide.label}, on FHIR ${guide.base.fhirVersion}` : guide.label)}`,
    ...layout.table([
      ['URL', shape.url],
      ['Constrains', shape.isProfile && [shape.type, ...profiles.reverse()].join(' → ')],
      ['Default', isDefault && `for each ${shape.type} that names none of the realm's profiles`],
      ['Used on', shape.contexts?.map(({ expression }) => expression).join(', ')],
      ['Only where', shape.contextInvariants?.map(({ text }) => text).join(' and ')],
      ['Also meets', shape.imposes?.map((url) => guide.nameOf(url)).join(', ')],
    ]),
    '',
    ...renderTree(rows, layout),
    ...(errata.length > 0
      ? ['', layout.paint('bold', 'Errata: the tree is as published, but the guide means this')]
      : []),
    ...layout.table(errata.map(({ id, intended }) => [id, intended])),
    '',
    ...legend(rows, isAll || !shape.isProfile).map((line) => layout.paint('dim', line)),
  ];
}

function renderTree(rows: readonly Row[], layout: Layout): string[] {
  const nameWidth = Math.max(...rows.map(({ branch, name }) => branch.length + name.length));
  const countWidth = Math.max(...rows.map(({ cardinality }) => cardinality.length));
  const flagWidth = Math.max(...rows.map(({ flags }) => flags.length));
  const column = nameWidth + countWidth + flagWidth + (flagWidth > 0 ? 5 : 4);
  return rows.flatMap(({ branch, trunk, name, flags, cardinality, isRequired, details }) => {
    const [first = '', ...rest] = details.flatMap((detail) =>
      layout.wrap(detail, column + 2).map((line, index) => (index > 0 ? `  ${line}` : line)),
    );
    const start = [
      layout.paint('dim', branch),
      isRequired ? layout.paint('bold', name) : printable(name),
      ' '.repeat(nameWidth - branch.length - name.length + 2),
      flagWidth > 0 ? layout.paint('warning', flags) + ' '.repeat(flagWidth - flags.length + 1) : '',
      cardinality.padEnd(countWidth + 2),
    ];
    const below = layout.paint('dim', trunk) + ' '.repeat(column - trunk.length);
    return [(start.join('') + first).trimEnd(), ...rest.map((line) => below + line)];
  });
}

function legend(rows: readonly Row[], isAll: boolean): string[] {
  const has = (flag: string): boolean => rows.some(({ flags }) => flags.includes(flag));
  const marks = [
    has('S') && 'S must support',
    has('!') && '! modifier',
    rows.some(({ name }) => name.startsWith(':')) && ':name slice',
  ];
  const omitted = isAll ? '' : 'Optional elements that are as in FHIR are left out; --all shows them.';
  return [marks.filter(Boolean).join('   '), omitted].filter(Boolean);
}
