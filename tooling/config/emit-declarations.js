// Writes the declarations of the packages in the given folders, as their `tsc` does, but checks nothing. One process for
// all of them reads the standard library and shared declarations once.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

/** @type {Map<string, ts.SourceFile | undefined>} */
const parsed = new Map();

/** @type {Map<string, { folder: string, dependencies: string[] }>} */
const waiting = new Map();
for (const folder of process.argv.slice(2)) {
  const manifest = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8'));
  const shipsTypes = manifest.files.some((/** @type {string} */ file) => file.startsWith('types'));
  const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  if (shipsTypes) waiting.set(manifest.name, { folder, dependencies });
}
for (const name of waiting.keys()) emitAfterDependencies(name);

/**
 * @param {string} name
 * @returns {void}
 */
function emitAfterDependencies(name) {
  const found = waiting.get(name);
  if (!found) return;
  waiting.delete(name);
  found.dependencies.forEach(emitAfterDependencies);
  console.error(`Writing the declarations of ${name}`);
  emit(found.folder);
}

/**
 * @param {string} folder
 * @returns {void}
 */
function emit(folder) {
  const { config } = ts.readConfigFile(resolve(folder, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(config, ts.sys, resolve(folder), {
    noCheck: true,
  });
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (file, ...rest) => {
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, ...rest));
    return parsed.get(file);
  };
  const faults = [...errors, ...ts.createProgram(fileNames, options, host).emit().diagnostics];
  if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, host));
}
