import { isAbsolute, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeRule, type Issue } from '@fhir-realms/core';
import { printable, printableJson } from '@fhir-realms/core/node';
import type { Summary } from '../../../report/summary.js';
import { cliVersion } from '../../../terminal/version.js';
import { separated, type Format } from './format.js';

const LEVELS = { error: 'error', warning: 'warning', information: 'note' } as const;

/** https://docs.oasis-open.org/sarif/sarif/v2.1.0/sarif-v2.1.0.html. Results come first, so that they can stream. */
export const sarif: Format = {
  render: (batch) =>
    batch
      .flatMap(({ source, result }) => result.issues.map((issue) => printableJson(resultOf(issue, source))))
      .join(',\n'),
  async *assemble(parts, summary) {
    yield '{"version":"2.1.0","$schema":"https://json.schemastore.org/sarif-2.1.0.json","runs":[{"results":[\n';
    yield* separated(parts, ',\n');
    yield `\n],${printableJson(describeRun(summary)).slice('{'.length)}]}\n`;
  },
};

function resultOf(issue: Issue, source: string): object {
  const region = issue.line === undefined ? undefined : { startLine: issue.line, startColumn: issue.column };
  return {
    ruleId: issue.rule,
    level: LEVELS[issue.severity],
    message: messageOf(issue.path ? `${issue.path}: ${issue.message}` : issue.message),
    locations: [
      {
        physicalLocation: { artifactLocation: { uri: uriOf(source) }, region },
        logicalLocations: issue.path ? [{ fullyQualifiedName: issue.path, kind: 'element' }] : undefined,
      },
    ],
    properties: issue.profile === undefined ? undefined : { profile: issue.profile },
  };
}

function describeRun(summary: Summary): object {
  const rules = [...new Set(summary.groups().map(({ rule }) => rule))]
    .sort()
    .map((id) => ({ id, shortDescription: { text: describeRule(id)?.meaning ?? id } }));
  const toolExecutionNotifications = summary.unreadable.map(({ source, reason }) => ({
    level: 'error',
    message: messageOf(`Cannot read ${source}: ${reason}.`),
  }));
  return {
    columnKind: 'utf16CodeUnits',
    tool: { driver: { name: 'fhir-realms', version: cliVersion(), rules } },
    invocations: [{ executionSuccessful: summary.isComplete(), toolExecutionNotifications }],
  };
}

/** In a SARIF message `[text](target)` is a link, which a resource's text must not be able to make. */
function messageOf(text: string): { text: string } {
  return { text: printable(text).replaceAll('](', '] (') };
}

/** Relative where it can be, since code scanning looks for the file from the repository's root. */
function uriOf(source: string): string {
  const path = relative('', source);
  if (path.startsWith(`..${sep}`) || isAbsolute(path)) return pathToFileURL(source).href;
  return path.split(sep).map(encodeURIComponent).join('/');
}
