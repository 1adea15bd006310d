import type { DefinitionKind, DefinitionKinds, DefinitionSource } from '../model/definitions.js';
import type { JsonObject } from '../model/json.js';
import { DefinitionFault } from '../snapshot/fault.js';
import { Library } from './library.js';
import { linkValueSet, pinningLinker, type Linker } from './links.js';
import { compileSearchParameter } from './search-parameter.js';
import { describeFault, ShapeCompiler, usageErrorFor } from './shape-compiler.js';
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
 * Compiles StructureDefinitions, ValueSets, CodeSystems, Questionnaires, Measures, Libraries, SearchParameters and
 * Bundles of them, in any order, and passes over other resources.
 * They may refer to each other and to `context`; the result holds only them. Asking it for a
 * broken definition throws a `UsageError`.
 */
export function compileDefinitions(
  resources: readonly JsonObject[],
  context: DefinitionSource,
  options: CompileOptions = {},
): DefinitionSource {
  const library = new Library(resources);
  const link: Linker = options.pinVersions ? pinningLinker(library) : (_, canonical) => canonical;
  const source = compileLibrary(library, context, () => link, options.lenient ? 'lenient' : 'strict');
  if (options.eager) {
    for (const kind of ['shape', 'valueSet', 'codeSystem'] as const) {
      for (const url of source.urls(kind)) source.versions(kind, url);
    }
  }
  return source;
}

/** @param onFault With `absent`, which is lenient too, a broken definition is not found, and `faultOf` says why. */
export function compileLibrary(
  library: Library,
  context: DefinitionSource,
  linkerOf: (json: JsonObject) => Linker,
  onFault: 'strict' | 'lenient' | 'absent',
): DefinitionSource {
  const shapes = new ShapeCompiler(library, context, linkerOf, onFault !== 'strict');
  const compilers: { [Kind in DefinitionKind]: (json: JsonObject) => DefinitionKinds[Kind] | undefined } = {
    shape(json) {
      const outcome = shapes.compile(json);
      if (!(outcome instanceof DefinitionFault)) return outcome;
      if (onFault === 'absent') return undefined;
      throw usageErrorFor(json, outcome);
    },
    valueSet: once((json) => linkValueSet(compileValueSet(json), linkerOf(json))),
    codeSystem: once(compileCodeSystem),
    questionnaire: (json) => json,
    measure: (json) => json,
    library: (json) => json,
    searchParameter: once(compileSearchParameter),
  };
  return {
    find(kind, canonical) {
      const json = library.find(kind, canonical);
      return json && compilers[kind](json);
    },
    versions: (kind, url) =>
      library
        .versions(kind, url)
        .map((json) => compilers[kind](json))
        .filter((one) => one !== undefined),
    urls: (kind) => library.urls(kind),
    faultOf(canonical) {
      const json = library.find('shape', canonical);
      const outcome = json && shapes.compile(json);
      return json && outcome instanceof DefinitionFault ? describeFault(json, outcome) : undefined;
    },
  };
}

function once<Compiled>(compile: (json: JsonObject) => Compiled): (json: JsonObject) => Compiled {
  const compiled = new Map<JsonObject, Compiled>();
  return (json) => {
    if (!compiled.has(json)) compiled.set(json, compile(json));
    return compiled.get(json) as Compiled;
  };
}
