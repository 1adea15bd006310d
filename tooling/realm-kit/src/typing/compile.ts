import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { writeText } from '../files.js';

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noEmit: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
};

const OWN_FILE = /(?:type-test\.mts|generated\/zod\.d\.ts)$/;

const libraries = new Map<string, ts.SourceFile | undefined>();

/** The installed `@types/fhir`'s R4 module, as a specifier that resolves from anywhere. */
export function typesOfFhir(packageName = '@types/fhir'): string {
  return JSON.stringify(join(dirname(createRequire(import.meta.url).resolve(`${packageName}/package.json`)), 'r4.js'));
}

/** What the compiler says of these lines, as a module in a package's `node_modules/.cache`, and of its `generated/`. */
export function typeErrors(root: string, lines: readonly string[]): string[] {
  const file = 'node_modules/.cache/type-test.mts';
  writeText(root, file, lines.join('\n'));
  const program = ts.createProgram([join(root, file)], OPTIONS, sharingHost());
  return program
    .getSourceFiles()
    .filter(({ fileName }) => OWN_FILE.test(fileName))
    .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
    .map(({ file: source, start = 0, messageText }) => {
      const line = source?.getLineAndCharacterOfPosition(start).line ?? 0;
      const text = source?.text.split('\n')[line]?.slice(0, 120);
      const message = ts.flattenDiagnosticMessageText(messageText, '\n').replace(/^(.{200}).+(.{200})$/gm, '$1 … $2');
      return `${relative(root, source?.fileName ?? root)}:${line + 1} ${text}\n${message}`;
    });
}

/** Parses the libraries' declarations once for all tests. They run to megabytes. */
function sharingHost(): ts.CompilerHost {
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (file, ...rest) => {
    if (OWN_FILE.test(file) || !libraries.has(file)) libraries.set(file, getSourceFile(file, ...rest));
    return libraries.get(file);
  };
  return host;
}
