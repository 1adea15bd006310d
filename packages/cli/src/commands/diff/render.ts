import { printable } from '@fhir-realms/core/node';
import { placeOf } from '../../report/checked.js';
import { reportSettings } from '../../report/settings.js';
import { renderIssue } from '../../report/text-issue.js';
import { Layout } from '../../terminal/layout.js';
import { counted, grouped } from '../../terminal/words.js';
import type { Change, Direction, Guides } from './change.js';
import type { Section } from './compare-guides.js';
import type { FileChanges, VerdictChange } from './files.js';

export interface DiffFlags {
  format?: 'text' | 'json';
  output?: string;
  failOn?: 'stricter' | 'change';
  errata: boolean;
  verbose?: boolean;
}

const LABELS = {
  stricter: { style: 'error', word: 'stricter', total: 'stricter' },
  looser: { style: 'valid', word: 'looser', total: 'looser' },
  both: { style: 'warning', word: 'both', total: 'both stricter and looser' },
  unclear: { style: 'warning', word: 'unclear', total: 'that cannot be ordered' },
  neutral: { style: 'dim', word: 'neutral', total: 'with no effect on validation' },
} as const satisfies Record<Direction, object>;

const INDENT = '  stricter  '.length;
const MOST_RESOURCES = 20;

export function renderDiff(
  guides: Guides,
  sections: readonly Section[],
  files: FileChanges | undefined,
  flags: DiffFlags,
): string {
  const layout = new Layout(flags.output);
  const isListed = ({ direction }: Change): boolean => direction !== 'neutral' || Boolean(flags.verbose);
  const whole = sections.filter(({ changes }) => changes[0]?.kind === 'profile');
  const blocks = sections
    .filter((section) => !whole.includes(section))
    .flatMap((section) => {
      const lines = section.changes.filter(isListed).flatMap((change) => renderChange(change, layout));
      return lines.length > 0 ? [layout.paint('bold', titleOf(section)), ...lines, ''] : [];
    });
  return [
    layout.paint('bold', `${guides.before.label} → ${guides.after.label}`),
    '',
    ...renderWholeProfiles(whole, layout),
    ...blocks,
    ...layout.wrap(
      totals(
        sections.flatMap(({ changes }) => changes),
        flags,
      ),
    ),
    ...(files ? ['', ...renderFiles(files, guides, layout, flags)] : []),
  ].join('\n');
}

/** Those that were added or removed take a line each. */
function renderWholeProfiles(sections: readonly Section[], layout: Layout): string[] {
  const lines = sections.flatMap(({ name, changes }) =>
    changes.flatMap((change) => renderChange({ ...change, element: name, note: undefined }, layout)),
  );
  const title = 'Profiles and extensions that come or go';
  return lines.length > 0 ? [layout.paint('bold', title), ...lines, ''] : [];
}

function titleOf({ type, name }: Section): string {
  if (type === 'errata') return `${name}, each of which may add warnings or turn errors into warnings`;
  return type === 'valueSet' ? `Value set ${name}` : type === 'codeSystem' ? `Code system ${name}` : name;
}

function renderChange({ direction, element = '', before, after, note }: Change, layout: Layout): string[] {
  const { style, word } = LABELS[direction];
  const short = before && after ? `${before} → ${after}` : after ? `added: ${after}` : before && `removed: ${before}`;
  const start = element ? `${printable(element)}  ` : '';
  const isShort = short !== undefined && layout.wrap(start + short, INDENT).length === 1;
  const marked = (mark: string, text: string | undefined): string[] =>
    text ? layout.wrap(text, INDENT + 2).map((line, index) => `${index === 0 ? mark : ' '} ${line}`) : [];
  const [first, ...rest] = [
    ...(isShort ? [start + printable(short)] : [start.trim(), ...marked('-', before), ...marked('+', after)]),
    ...(note ? layout.wrap(note, INDENT).map((line) => (short ? layout.paint('dim', line) : line)) : []),
  ].filter(Boolean);
  const label = `  ${layout.paint(style, word)}${' '.repeat(INDENT - 2 - word.length)}`;
  return [label + first, ...rest.map((line) => ' '.repeat(INDENT) + line)];
}

function totals(changes: readonly Change[], { verbose }: DiffFlags): string {
  if (changes.length === 0) return 'No rule changed.';
  const parts = Object.entries(LABELS).flatMap(([direction, { total }]) => {
    const count = changes.filter((change) => change.direction === direction).length;
    const hint = direction === 'neutral' && !verbose ? ' (listed by --verbose)' : '';
    return count > 0 ? `${grouped(count)} ${total}${hint}` : [];
  });
  return `${counted(changes.length, 'change')}: ${parts.join(', ')}.`;
}

function renderFiles(files: FileChanges, { before, after }: Guides, layout: Layout, flags: DiffFlags): string[] {
  const settings = reportSettings(flags.output === undefined ? {} : { output: flags.output }, false);
  const renderFlips = (title: string, mark: string, flips: readonly VerdictChange[]): string[] => {
    const shown = flags.verbose ? flips : flips.slice(0, MOST_RESOURCES);
    const more = flips.length - shown.length;
    const lines = shown.flatMap(({ source, line, errors }) => [
      `${mark} ${printable(placeOf(source, line))}`,
      ...errors.map((issue) =>
        renderIssue({ ...issue, detail: placeOf(source, issue.line, issue.column) }, settings).trimEnd(),
      ),
      '',
    ]);
    return flips.length === 0
      ? []
      : [
          layout.paint('bold', title),
          '',
          ...lines,
          ...(more > 0 ? [`and ${grouped(more)} more; --verbose lists them`, ''] : []),
        ];
  };
  const { broken, mended, validUnderBoth, invalidUnderBoth } = files;
  const total = counted(broken.length + mended.length + validUnderBoth + invalidUnderBoth, 'resource');
  return [
    ...renderFlips(`Valid under ${before.label}, but not under ${after.label}`, layout.paint('error', '✗'), broken),
    ...renderFlips(
      `Valid under ${after.label}, with these errors under ${before.label}`,
      layout.paint('valid', '✓'),
      mended,
    ),
    `${total}: ${grouped(broken.length)} broken, ${grouped(mended.length)} mended, ` +
      `${grouped(validUnderBoth)} valid under both, ${grouped(invalidUnderBoth)} invalid under both.`,
    ...(files.pinned > 0
      ? layout.wrap(
          `${grouped(files.pinned)} of them named a version in meta.profile, which held on both sides. Remove the |version to compare.`,
        )
      : []),
  ];
}
