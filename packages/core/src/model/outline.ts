/** The little that every base knows of a type or an element of any release. */
export interface Outline {
  /** `Encounter`, `value[x]` */
  name: string;
  /** Of a type. An element has none. */
  kind?: 'resource' | 'abstract' | 'complex' | 'primitive';
  isRequired?: boolean;
  repeats?: boolean;
  isModifier?: boolean;
  /** An element's types, or the one that a type derives from. */
  types: { code: string; targets?: string[] }[];
  /** The path of the element whose content it shares. */
  sharedPath?: string;
  /** Without those that it has from its type. */
  children: Outline[];
}

/** @param release As `5.0`. */
export type FindOutline = (release: string, type: string) => Outline | undefined;

/** The element at a path such as `Observation.value`, with or without `[x]`. A path does not reach into a datatype. */
export function outlineAt(find: FindOutline, release: string, path: string): Outline | undefined {
  const [type = '', ...names] = path.split('.');
  let outline = find(release, type);
  for (const name of names) {
    const children = outline?.kind ? childrenOf(find, release, outline) : outline?.children;
    outline = children?.find((child) => child.name === name || child.name === `${name}[x]`);
  }
  return outline;
}

/** The children of a type or of an element that has its own, with those that it inherits. */
export function childrenOf(find: FindOutline, release: string, { types, children }: Outline): Outline[] {
  const base = types[0] && find(release, types[0].code);
  return base ? [...childrenOf(find, release, base), ...children] : children;
}
