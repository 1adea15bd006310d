import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { decodeText, UsageError, type Options } from '@fhir-realms/core';
import { describeFileError, isFileError } from '@fhir-realms/core/node';
import picomatch from 'picomatch';
import { z } from 'zod';
import { STDIN } from '../../input/read-source.js';
import { describeFile, hasResourceExtension, matchFiles } from '../../input/sources.js';
import { EMPTY_SETUP, overlay, type Setup } from '../setup.js';
import type { Config } from './find-config.js';
import { configSchema, type ConfigFile } from './schema.js';

export function readConfig(path: string): Config {
  const { files = [], options, definitions, suppress, failOn } = parseConfig(path);
  const folder = dirname(resolve(path));
  const located = (sources: readonly string[] = []): string[] =>
    sources.map((source) => (existsSync(resolve(folder, source)) ? resolve(folder, source) : source));
  const common: Setup = {
    ...EMPTY_SETUP,
    definitions: located(definitions),
    options: { ...(options as Options), suppress },
  };

  const rules = files.map(({ match, realm, guideVersion, settings = {}, profiles = [], fhirVersion, ...rule }) => ({
    patterns: [match].flat(),
    matches: matcherOf([match].flat()),
    setup: overlay(common, {
      realms: realm === undefined ? [] : [guideVersion === undefined ? realm : `${realm}@${guideVersion}`],
      settings,
      profiles,
      definitions: located(rule.definitions),
      recurse: false,
      fhirVersion,
      options: (rule.options ?? {}) as Options,
    }),
  }));

  return {
    failOn,
    setupFor(source) {
      const fromConfig = relative(folder, source).replaceAll(sep, '/');
      return (source !== STDIN && rules.find(({ matches }) => matches(fromConfig))?.setup) || common;
    },
    async findSources(excluded) {
      if (rules.length === 0) return undefined;
      const matched = await Promise.all(rules.map(({ patterns }) => matchFiles(patterns, folder)));
      const paths = new Set(matched.flat().map((match) => resolve(folder, match)));
      for (const other of [path, ...excluded]) paths.delete(resolve(other));
      return [...paths].filter(hasResourceExtension).flatMap((file) => describeFile(relative('', file), true));
    },
  };
}

/** A pattern that starts with `!` takes files away from what the others match. */
function matcherOf(patterns: readonly string[]): (path: string) => boolean {
  const ignore = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  return picomatch(
    patterns.filter((pattern) => !pattern.startsWith('!')),
    { ignore, dot: true },
  );
}

function parseConfig(path: string): ConfigFile {
  let json: unknown;
  try {
    json = JSON.parse(decodeText(readFileSync(path)));
  } catch (cause) {
    const reason = isFileError(cause) ? describeFileError(cause) : `it is not JSON (${(cause as Error).message})`;
    throw new UsageError(`Cannot read ${path}: ${reason}.`, { cause });
  }
  const { data, error } = configSchema.safeParse(json, {
    error: ({ input }) => (input === undefined ? 'Required' : undefined),
  });
  if (data) return data;
  const faults = error.issues.map((issue) => `${z.core.toDotPath(issue.path) || 'top level'}: ${issue.message}`);
  throw new UsageError([`${path} is not a valid configuration.`, ...faults].join('\n'));
}
