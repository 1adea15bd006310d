import { forType, type Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { leaveUnparsed } from '../../compile/parser.js';
import { deriveStructure, findBase } from '../../compile/structure.js';
import { boundValueSet, upgradeBinding } from '../../definitions/legacy-elements.js';
import { isLegacy, upgradeDefinition } from '../../definitions/legacy.js';
import { stringAt, type JsonObject } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import { UsageError } from '../../model/usage-error.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import type { ShapeFinder } from '../../snapshot/expand.js';
import { DefinitionFault } from '../../snapshot/fault.js';
import type { Change, Generated } from '../../snapshot/generate.js';

/** A StructureDefinition under validation, with what its differential does to its base. */
export interface Definition {
  node: Node;
  json: JsonObject;
  find: ShapeFinder;
  base: Shape | undefined;
  /** Absent without a base. */
  generated: Generated | undefined;
  differential: StatedElement[];
  /** Those of the differential, then those of the snapshot. */
  elements: StatedElement[];
}

export interface StatedElement {
  node: Node;
  json: JsonObject;
  /** For messages: its id, or else its path. */
  id: string;
  path: string;
  isInSnapshot: boolean;
  /** For an element of a differential that could be applied. */
  change: Change | undefined;
}

/** A rule for StructureDefinitions of every release. */
export function forAnyDefinition(check: (definition: Definition, run: Run) => void): Rule {
  return forType('StructureDefinition', (node, run) => check(run.state(Definitions).of(node), run));
}

/** A rule for StructureDefinitions from STU3 on, which it sees in R4's form. */
export function forDefinition(check: (definition: Definition, run: Run) => void): Rule {
  return forAnyDefinition((definition, run) => {
    if (!isLegacy(definition.json)) check(definition, run);
  });
}

/** A rule for each stated element. Like HL7's validator, it passes over a definition whose base is not loaded. */
export function forStatedElement(check: (element: StatedElement, definition: Definition, run: Run) => void): Rule {
  return forDefinition((definition, run) => {
    for (const element of definition.base ? definition.elements : []) check(element, definition, run);
  });
}

/** A rule for each element of a profile's differential, against the base. */
export function forChange(
  check: (change: Change, element: StatedElement, definition: Definition, run: Run) => void,
): Rule {
  return forStatedElement((element, definition, run) => {
    if (element.change && definition.generated?.shape.isProfile) check(element.change, element, definition, run);
  });
}

class Definitions {
  private readonly byValue = new Map<unknown, Definition>();

  constructor(private readonly run: Run) {}

  of(node: Node): Definition {
    if (!this.byValue.has(node.value)) this.byValue.set(node.value, this.read(node));
    return this.byValue.get(node.value) as Definition;
  }

  private read(node: Node): Definition {
    const stated = node.content ?? {};
    const json = isLegacy(stated) ? stated : upgradeDefinition(stated);
    const find: ShapeFinder = (canonical) => unlessBroken(() => this.run.registry.shape(canonical));
    const base = findBase(json, find);
    const generated = base && unlessBroken(() => deriveStructure(json, find, leaveUnparsed));
    const changes = new Map(generated?.changes.map((change) => [change.placed.index, change]));
    const differential = statedElements(node, 'differential').map((one, index) => ({
      ...one,
      change: changes.get(index),
    }));
    const elements = [...differential, ...statedElements(node, 'snapshot')];
    return { node, json, find, base, generated, differential, elements };
  }
}

function statedElements(definition: Node, list: 'differential' | 'snapshot'): StatedElement[] {
  const holder = childOf(definition, list);
  return (holder ? childrenOf(holder, 'element') : []).flatMap((node) => {
    const { content } = node;
    const json = content && boundValueSet(content) ? { ...content, binding: upgradeBinding(content) } : content;
    const path = stringAt(json, 'path') ?? '';
    const id = stringAt(json, 'id') ?? path;
    return json ? [{ node, json, id, path, isInSnapshot: list === 'snapshot', change: undefined }] : [];
  });
}

/** The instance may name a loaded definition that is broken, and invalid data never throws. */
function unlessBroken<Value>(make: () => Value): Value | undefined {
  try {
    return make();
  } catch (error) {
    if (error instanceof UsageError || error instanceof DefinitionFault) return undefined;
    throw error;
  }
}
