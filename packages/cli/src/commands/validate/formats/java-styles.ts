import { toOperationOutcome, type Issue } from '@fhir-realms/core';
import { printable } from '@fhir-realms/core/node';
import type { Checked } from '../../../report/checked.js';
import type { Format } from './format.js';

// The `-output-style`s of HL7's validator, laid out as there, since scripts and editors parse them.

interface Row {
  line: number | undefined;
  column: number | undefined;
  path: string;
  level: string;
  message: string;
}

const LEVELS: Readonly<Record<Issue['severity'], string>> = {
  error: 'Error',
  warning: 'Warning',
  information: 'Information',
};

const RULE = '-'.repeat(82);

export const compact = lineStyle('', (file, rows) => [
  '',
  RULE,
  file,
  ...rows
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
    .map(({ line = -1, column = -1, path, level, message }) => `[${line}, ${column}] ${path}: ${level} - ${message}`),
  '',
]);

export const eslintCompact = lineStyle('', (file, rows) =>
  rows.map(
    ({ line = -1, column = -1, level, message }) => `${file}: line ${line}, col${column}, ${level} - ${message}`,
  ),
);

export const csv = lineStyle('file, line, col, level, message\n', (file, rows) =>
  rows.map(({ line = '', column = '', level, message }) =>
    [/^[=+@-]|[",]/.test(file) ? cell(file) : file, line, column, level, cell(message)].join(', '),
  ),
);

function lineStyle(heading: string, linesOf: (file: string, rows: Row[]) => string[]): Format {
  return {
    render: (batch) =>
      batch.map((checked) => `${linesOf(printable(checked.source), rowsOf(checked)).join('\n')}\n`).join(''),
    async *assemble(parts) {
      yield heading;
      yield* parts;
    },
  };
}

/** By way of the outcome, which gives a resource without issues its one row. */
function rowsOf({ result, line }: Checked): Row[] {
  return toOperationOutcome(result).issue.map(({ severity, details, expression }, index) => ({
    line: result.issues[index]?.line ?? line,
    column: result.issues[index]?.column,
    path: printable(expression?.[0] ?? 'n/a'),
    level: LEVELS[severity],
    message: printable(details.text),
  }));
}

/** A spreadsheet would run a cell that starts like a formula. */
function cell(text: string): string {
  return `"${text.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;
}
