import { forType, type Rule } from '../../check/rule.js';
import type { Run } from '../../check/run.js';
import { leaveUnparsed } from '../../compile/parser.js';
import { deriveStructure, findBase } from '../../compile/structure.js';
import { isLegacy } from '../../definitions/legacy.js';
import { stringAt, type JsonObject } from '../../model/json.js';
import type { Shape } from '../../model/shape.js';
import { UsageError } from '../../model/usage-error.js';
import { childOf, childrenOf, type Node } from '../../plan/node.js';
import type { ShapeFinder } from '../../snapshot/expand.js';
import { DefinitionFault } from '../../snapshot/fault.js';
import type { Change, Generated } from '../../snapshot/generate.js';

/** A StructureDefinition under validation, with what its differential does to its base. */
export interface Study {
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
export function forAnyDefinition(check: (study: Study, run: Run) => void): Rule {
  return forType('StructureDefinition', (node, run) => check(run.state(Studies).of(node), run));
}

/** A rule for StructureDefinitions in R4's form. */
export function forDefinition(check: (study: Study, run: Run) => void): Rule {
  return forAnyDefinition((study, run) => {
    if (!isLegacy(study.json)) check(study, run);
  });
}

/** A rule for each stated element. Like HL7's validator, it passes over a definition whose base is not at hand. */
export function forStatedElement(check: (element: StatedElement, study: Study, run: Run) => void): Rule {
  return forDefinition((study, run) => {
    for (const element of study.base ? study.elements : []) check(element, study, run);
  });
}

/** A rule for each element of a profile's differential, against the base. */
export function forChange(check: (change: Change, element: StatedElement, study: Study, run: Run) => void): Rule {
  return forStatedElement((element, study, run) => {
    if (element.change && study.generated?.shape.isProfile) check(element.change, element, study, run);
  });
}

class Studies {
  private readonly studies = new Map<unknown, Study>();

  constructor(private readonly run: Run) {}

  of(node: Node): Study {
    if (!this.studies.has(node.value)) this.studies.set(node.value, this.study(node));
    return this.studies.get(node.value) as Study;
  }

  private study(node: Node): Study {
    const json = node.content ?? {};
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
    const json = node.content;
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
