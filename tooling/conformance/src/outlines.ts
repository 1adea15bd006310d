import { CORE_STRUCTURES, parseCanonical, type ElementShape, type FhirBase, type Shape } from '@fhir-realms/core';

/** One name in all releases: what each says of it, and the names below it. */
class Entry {
  private readonly releasesByFacts = new Map<string, string[]>();
  private readonly children = new Map<string, Entry>();

  add(name: string, release: string, facts: string): Entry {
    const child = this.children.get(name) ?? new Entry();
    this.children.set(name, child);
    child.releasesByFacts.set(facts, [...(child.releasesByFacts.get(facts) ?? []), release]);
    return child;
  }

  /** The lines of each child, as one text. */
  blocks(indent = ''): string[] {
    return [...this.children].map(([name, child]) =>
      [
        ...[...child.releasesByFacts].map(([facts, releases]) =>
          `${indent}${name} ${releases.join()} ${facts}`.trimEnd(),
        ),
        ...child.blocks(`${indent} `),
      ].join('\n'),
    );
  }
}

/** The table that core's `openOutlines` reads. */
export function outlineTable(bases: readonly FhirBase[]): string {
  const table = new Entry();
  for (const { definitions, fhirVersion } of bases) {
    const release = fhirVersion.slice(0, 3);
    const typeShape = (type = ''): Shape | undefined => definitions.find('shape', CORE_STRUCTURES + type);
    const addChildren = (entry: Entry, { children = [] }: ElementShape, base: string | undefined): void => {
      const inherited = typeShape(base)?.root.children?.map(({ name }) => name) ?? [];
      for (const child of children.filter(({ name }) => !inherited.includes(name))) {
        addChildren(entry.add(child.name, release, factsOf(child)), child, child.types?.[0]?.code);
      }
    };
    for (const url of definitions.urls('shape')) {
      const shape = typeShape(nameOf(url));
      if (shape?.url !== url || shape.kind === 'logical' || shape.type !== nameOf(url)) continue;
      const base = shape.base && nameOf(shape.base);
      const entry = table.add(shape.type, release, `${kindOf(shape)} ${base ?? ''}`);
      if (shape.kind !== 'primitive-type') addChildren(entry, shape.root, base);
    }
  }
  return `${table.blocks().sort().join('\n\n')}\n`;
}

function kindOf({ kind, abstract }: Shape): string {
  return kind === 'resource' && abstract ? 'abstract' : kind.replace('-type', '');
}

function factsOf({ min, repeats, isModifier, types = [], contentReference }: ElementShape): string {
  const content = types.map(({ code, targetProfiles = [] }) => {
    const targets = targetProfiles.map(nameOf);
    const isNarrowed = code.endsWith('Reference') && targets.length > 0 && !targets.includes('Resource');
    return isNarrowed ? `${code}(${targets.sort().join('|')})` : code;
  });
  const mark = `${min ? 1 : 0}..${repeats ? '*' : 1}${isModifier ? '!' : ''}`;
  return [mark, ...(contentReference ? [contentReference.replace(/.*#/, '#')] : content)].join(' ');
}

function nameOf(canonical: string): string {
  return parseCanonical(canonical).url.replace(CORE_STRUCTURES, '');
}
