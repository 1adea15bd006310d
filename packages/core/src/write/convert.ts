import type { Finding } from '../issues/finding.js';
import type { Issue } from '../issues/issue.js';
import { applyOptions, DEFAULT_SETTINGS } from '../issues/settings.js';
import { toResult } from '../issues/to-result.js';
import type { FhirBase } from '../model/definitions.js';
import { isObject, type JsonObject } from '../model/json.js';
import type { Options } from '../model/options.js';
import { UsageError } from '../model/usage-error.js';
import { Node } from '../plan/node.js';
import { Registry } from '../plan/registry.js';
import type { Document, Input } from '../read/document.js';
import { readDocument } from '../read/index.js';
import { toJson } from './to-json.js';
import { toXml } from './to-xml.js';
import { findUnplaceable, type Format } from './unplaceable.js';

export interface WriteOptions extends Pick<Options, 'locale' | 'redact' | 'limits'> {
  base: FhirBase;
  /** By default the input's own format, and JSON for an object. */
  to?: Format | undefined;
}

export interface Conversion {
  /** Absent when something would have been lost; `issues` says what. */
  text?: string;
  issues: Issue[];
}

/** Faults of XML that lose nothing, and that writing mends. */
const MENDED: ReadonlySet<string> = new Set(['xml-order', 'xml-attribute/schema-location', 'input-encoding/not-utf8']);

/** Writes a resource as JSON or XML. It need not be valid, so long as each of its parts has a place. */
export function convert(input: Input, options: WriteOptions & { to: Format }): Conversion {
  return rewrite(input, options);
}

/** `edit` may change the resource, which is never the caller's object, and returns what it has to say. */
export function rewrite(
  input: Input,
  { base, to, ...options }: WriteOptions,
  edit?: (resource: Node, document: Document) => Finding[],
): Conversion {
  if (to !== undefined && to !== 'json' && to !== 'xml') {
    throw new UsageError(`The option "to" must be json or xml, not "${String(to)}".`);
  }
  const settings = applyOptions(DEFAULT_SETTINGS, options);
  const registry = new Registry(base);
  const document = readDocument(input, registry, settings.limits);
  const issuesOf = (findings: Finding[]): Issue[] => toResult(findings, [], document, settings).issues;
  const { value } = document;
  const format = to ?? (document.format === 'xml' ? 'xml' : 'json');
  const obstacles = [
    ...document.findings.filter(({ message }) => !MENDED.has(message)),
    ...(value === undefined ? [] : findUnplaceable(value, registry, format)),
  ];
  const plan = isObject(value) ? registry.resourcePlan(value['resourceType']) : undefined;
  if (obstacles.length > 0 || !plan) return { issues: issuesOf(obstacles) };

  const resource = (edit && document.format === 'object' ? JSON.parse(JSON.stringify(value)) : value) as JsonObject;
  const root = new Node(plan, resource);
  const issues = issuesOf(edit?.(root, document) ?? []);
  return { text: format === 'xml' ? toXml(root, document) : toJson(resource, document), issues };
}
