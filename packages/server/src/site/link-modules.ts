import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { init, parse } from 'es-module-lexer';

/** The page has its own build of the engine, with the libraries that a browser cannot load as they are. */
const PROVIDED: Readonly<Record<string, string>> = { '@fhir-realms/core': 'core.js' };

/**
 * Adds an installed ES module and all that it imports to a site, and gives its path there. A worker has no import map,
 * so each import is rewritten as a relative path. Nothing is added if any part cannot run in a browser.
 */
export async function linkModule(entry: string, site: Map<string, Buffer>): Promise<string> {
  await init();
  const linked = new Map<string, Buffer>();
  // A Set's iteration reaches what is added during it.
  const files = new Set([entry]);
  for (const file of files) {
    const path = sitePathOf(file);
    if (site.has(path)) continue;
    const rewritten = rewriteImports(file, (specifier) => {
      const provided = Object.hasOwn(PROVIDED, specifier) ? PROVIDED[specifier] : undefined;
      const target = provided ?? sitePathOf(follow(specifier, file, files));
      return `./${posix.relative(posix.dirname(path), target)}`;
    });
    linked.set(path, Buffer.from(rewritten));
  }
  for (const [path, bytes] of linked) site.set(path, bytes);
  return sitePathOf(entry);
}

function follow(specifier: string, importer: string, files: Set<string>): string {
  if (isBuiltin(specifier)) throw new Error(`${importer} imports ${specifier}, which browsers lack`);
  const file = createRequire(importer).resolve(specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier);
  files.add(file);
  return file;
}

function rewriteImports(file: string, replace: (specifier: string) => string): string {
  const source = readFileSync(file, 'utf8');
  const [imports, , , isModule] = parse(source, file);
  if (!isModule) throw new Error(`${file} is not an ES module`);
  let text = '';
  let done = 0;
  for (const { type, specifier, start, end } of imports) {
    if (!specifier) continue;
    // The place of a dynamic import's specifier includes its quotes.
    const quote = type === 'dynamic' ? 0 : 1;
    text += source.slice(done, start - quote) + JSON.stringify(replace(specifier));
    done = end + quote;
  }
  return text + source.slice(done);
}

/** Named for its package and version, in characters and with an extension that every host serves as they are. */
function sitePathOf(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (!existsSync(manifest)) continue;
    const { name, version } = JSON.parse(readFileSync(manifest, 'utf8')) as { name?: string; version?: string };
    if (name === undefined) continue;
    const parts = [`${name.replace('@', '')}-${version}`, ...relative(folder, file).split(sep)];
    return `modules/${parts.map((part) => part.replace(/[^\w.-]/g, '-')).join('/')}`.replace(/(?<!\.js)$/, '.js');
  }
  throw new Error(`${file} is in no package`);
}
