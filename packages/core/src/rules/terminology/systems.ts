import type { Run } from '../../check/run.js';
import { phrase, type Phrase } from '../../issues/finding.js';
import { memoize } from '../../model/memoize.js';
import { childOf, type Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';
import type { Registry } from '../../plan/registry.js';
import { Terminology } from '../../terminology/terminology.js';
import { adviseOnCodeSystem } from './advice.js';

/** Systems that are not at hand, and whose URLs are often mistyped. */
const WELL_KNOWN = ['http://snomed.info/sct', 'http://loinc.org', 'http://www.nlm.nih.gov/research/umls/rxnorm'];

const SPECIFICATION_PAGE = /^https?:\/\/(?:build\.fhir\.org\/|(?:www\.)?hl7\.org\/fhir\/.*\.html$)/;

export interface SystemFault {
  message: 'system-not-absolute' | 'system-not-code-system' | 'system-misspelt';
  params: { system: string; advice: Phrase };
}

/** What is wrong with URIs given as code systems. */
export class Systems {
  constructor(private readonly registry: Registry) {}

  readonly faultOf = memoize((system): SystemFault | undefined => {
    const fault = (message: SystemFault['message'], advice: Phrase): SystemFault => ({
      message,
      params: { system, advice },
    });
    if (!isAbsoluteUri(system)) return fault('system-not-absolute', phrase('phrase/use-system-url', {}));
    const advice = this.adviseOnImpostor(system);
    if (advice) return fault('system-not-code-system', advice);
    const meant = this.isKnown(system) ? undefined : respellings(system).find((url) => this.isKnown(url));
    return meant ? fault('system-misspelt', phrase('phrase/did-you-mean-code', { suggestion: meant })) : undefined;
  });

  /** The URL of a code system that is at hand, by its OID. This reads every code system, so it is for ValueSets only. */
  readonly urlOfOid = memoize((oid): string | undefined => {
    const { definitions } = this.registry;
    if (!oid.startsWith('urn:oid:') || this.isKnown(oid)) return undefined;
    return definitions.urls('codeSystem').find((url) => {
      const system = definitions.find('codeSystem', url);
      // A fragment may bear the OID of the whole, which has no other URL.
      return system?.oid === oid && system.content !== 'fragment';
    });
  });

  /** Where the URI is that of a supplement, a value set or a web page. */
  private adviseOnImpostor(system: string): Phrase | undefined {
    const { definitions } = this.registry;
    const codeSystem = definitions.find('codeSystem', system);
    if (codeSystem) {
      const { content, supplements = '' } = codeSystem;
      return content === 'supplement' ? phrase('phrase/is-supplement', { suggestion: supplements }) : undefined;
    }
    const valueSet = definitions.find('valueSet', system);
    if (!valueSet) return SPECIFICATION_PAGE.test(system) ? phrase('phrase/is-page', {}) : undefined;
    const systems = new Set((valueSet.include ?? valueSet.expansion)?.flatMap((set) => set.system ?? []));
    if (systems.size === 0) return phrase('phrase/is-value-set', {});
    return phrase('phrase/is-value-set-of', { suggestion: [...systems].join(', ') });
  }

  private isKnown(url: string): boolean {
    return WELL_KNOWN.includes(url) || this.registry.service(Terminology).holds(url);
  }
}

/** The usual slips, and the homes that HL7's own code systems had before R4. */
function respellings(system: string): string[] {
  const plain = system.replace(/^https:/, 'http:').replace(/\/$/, '');
  const moved = /^http:\/\/hl7\.org\/fhir\/(.+)$/.exec(plain)?.[1]?.replace('/', '-');
  return [plain, plain.replace('//www.', '//'), ...(moved ? [`http://terminology.hl7.org/CodeSystem/${moved}`] : [])];
}

/** Reports a code that its code system surely lacks, and says whether it did. */
export function reportIfUnknown(at: Node, run: Run, url: string, version: string | undefined, code: string): boolean {
  const terminology = run.registry.service(Terminology);
  if (terminology.hasCode(url, version, code) !== false) return false;
  const advice = adviseOnCodeSystem(terminology.codeSystem(url, version), code);
  run.report('unknown-code', at, { system: url, code, advice });
  return true;
}

/** A child to report on, or failing that its parent. */
export function partOf(node: Node, name: string): Node {
  return childOf(node, name) ?? node;
}
