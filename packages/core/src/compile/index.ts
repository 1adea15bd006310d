import type { DefinitionKind, DefinitionKinds, DefinitionSource } from '../model/definitions.js';
import type { JsonObject } from '../model/json.js';
import { Library } from './library.js';
import { linkValueSet, pinningLinker, type Linker } from './links.js';
import { ShapeCompiler } from './shape-compiler.js';
import { compileCodeSystem, compileValueSet } from './terminology.js';

export interface CompileOptions {
  /** Stores references among the given definitions as `url|version`, so that versions of a guide can coexist. */
  pinVersions?: boolean;
  /** Compiles everything now, so that a broken definition throws here and not when it is first used. */
  eager?: boolean;
  /** Like HL7's validator, leaves out an element that its base lacks, and does not throw. See `Shape.skipped`. */
  lenient?: boolean;
}

/**
 * Compiles StructureDefinitions, ValueSets, CodeSystems, Questionnaires and Bundles of them, in any order, and passes
 * over other resources. They may refer to each other and to `context`; the result holds only them. Asking it for a
 * broken definition throws a `UsageError`.
 */
export function compileDefinitions(
  resources: readonly JsonObject[],
  context: DefinitionSource,
  options: CompileOptions = {},
): DefinitionSource {
  const library = new Library(resources);
  const link: Linker = options.pinVersions ? pinningLinker(library) : (_, canonical) => canonical;
  const shapes = new ShapeCompiler(library, context, link, options.lenient ?? false);
  const compilers: { [Kind in DefinitionKind]: (json: JsonObject) => DefinitionKinds[Kind] } = {
    shape: (json) => shapes.compile(json),
    valueSet: once((json) => linkValueSet(compileValueSet(json), link)),
    codeSystem: once(compileCodeSystem),
    questionnaire: (json) => json,
  };
  const source: DefinitionSource = {
    find(kind, canonical) {
      const json = library.find(kind, canonical);
      return json && compilers[kind](json);
    },
    versions: (kind, url) => library.versions(kind, url).map((json) => compilers[kind](json)),
    urls: (kind) => library.urls(kind),
  };
  if (options.eager) {
    for (const kind of Object.keys(compilers) as DefinitionKind[]) {
      for (const url of source.urls(kind)) source.versions(kind, url);
    }
  }
  return source;
}

function once<Compiled>(compile: (json: JsonObject) => Compiled): (json: JsonObject) => Compiled {
  const compiled = new Map<JsonObject, Compiled>();
  return (json) => {
    if (!compiled.has(json)) compiled.set(json, compile(json));
    return compiled.get(json) as Compiled;
  };
}
