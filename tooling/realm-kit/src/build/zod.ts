import type { DefinitionSource, FhirBase, RealmData } from '@fhir-realms/core';
import { profileType, Registry } from '@fhir-realms/core/build';

export interface TypedVersion {
  data: RealmData['versions'][number];
  definitions: DefinitionSource;
  /** All of its definitions, as its errata say that they were meant. */
  intended?: DefinitionSource | undefined;
}

/** The words that cannot name both a constant and a type. */
const RESERVED = new Set(
  `any arguments as await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let never new null number object
  package private protected public return static string super switch symbol this throw true try typeof undefined unknown
  var void while with yield`.split(/\s+/),
);

/** The code and the declarations of a realm's `./zod` export. A name stands for its profile in the first version that has it. */
export function zodModules(
  versions: readonly TypedVersion[],
  base: FhirBase,
  settings: RealmData['settings'],
): { 'zod.js': string; 'zod.d.ts': string } {
  const isSetting = (text: string): boolean =>
    Object.values(settings).some(({ replaces }) => text.startsWith(replaces));
  const code = [
    `import { schemasOf as $schemasOf } from '@fhir-realms/core/zod';`,
    `import { realm as $realm } from '../dist/index.js';\n`,
    `const $schema = /* @__PURE__ */ $schemasOf($realm);`,
  ];
  const types = [
    `import type * as $core from '@fhir-realms/core/zod';`,
    `import type * as $fhir from '${base.packageName}/resources';`,
  ];
  const identifiers = identifiersFor(versions.flatMap(({ data }) => Object.keys(data.profiles)));
  for (const { data, definitions, intended } of versions) {
    const registries = [definitions, intended].flatMap((source) => (source ? new Registry(base, [], [source]) : []));
    for (const [name, url] of Object.entries(data.profiles)) {
      const id = identifiers.get(name);
      if (id === undefined || definitions.find('shape', url)?.kind === 'logical') continue;
      identifiers.delete(name);
      const profile = profileType(url, registries, isSetting);
      const comment = `/** ${`${url}, in guide version ${data.version}`.replaceAll('*/', '*\\/')} */`;
      code.push(
        `export const ${id} = /* @__PURE__ */ $schema(${JSON.stringify(name)}, ${JSON.stringify(data.version)});`,
      );
      types.push(
        `\n${comment}\nexport type ${id} = ${profile.type};`,
        `${comment}\nexport declare const ${id}: $core.ProfileSchema<${id}, ${profile.base}>;`,
      );
    }
  }
  return { 'zod.js': `${code.join('\n')}\n`, 'zod.d.ts': `${types.join('\n')}\n` };
}

/** A name that is an identifier stays as it is. Another goes into Pascal case, and gives way to those. */
export function identifiersFor(names: readonly string[]): Map<string, string> {
  const isUsable = (name: string): boolean => /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) && !RESERVED.has(name);
  const identifiers = new Map(names.filter(isUsable).map((name) => [name, name]));
  for (const name of names) {
    if (identifiers.has(name)) continue;
    const words = name.split(/\P{ID_Continue}+/u).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
    let id = isUsable(words.join('')) ? words.join('') : `_${words.join('')}`;
    while ([...identifiers.values()].includes(id)) id += '_';
    identifiers.set(name, id);
  }
  return identifiers;
}
