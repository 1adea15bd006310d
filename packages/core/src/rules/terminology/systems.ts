import type { Run } from '../../check/run.js';
import { phrase, type Phrase } from '../../issues/finding.js';
import { memoize } from '../../model/memoize.js';
import { childOf, type Node } from '../../plan/node.js';
import { isAbsoluteUri } from '../../plan/primitives/formats.js';
import type { Registry } from '../../plan/registry.js';
import { Terminology } from '../../terminology/terminology.js';
import { adviseOnCodeSystem } from './advice.js';
import { isLookAlike, nearestUrl, respellings, WELL_KNOWN } from './system-spelling.js';

const SPECIFICATION_PAGE = /^https?:\/\/(?:build\.fhir\.org\/|(?:www\.)?hl7\.org\/fhir\/.*\.html$)/;

const OF_HL7 = /^https?:\/\/(?:terminology\.hl7\.org|(?:www\.)?hl7\.org\/fhir)\//;

/** Where the specification and HL7 Terminology keep their code systems. Guides and outside systems lie deeper. */
const HL7_FOLDER =
  /^http:\/\/(?:terminology\.hl7\.org\/CodeSystem\/|hl7\.org\/fhir\/(?:CodeSystem\/|v[23]\/)?)(?=[^/]+$)/;

export interface SystemFault {
  message:
    | 'system-not-absolute'
    | 'system-not-code-system'
    | 'system-not-code-system/page'
    | 'system-misspelt'
    | 'system-misspelt/rejected'
    | 'system-unknown';
  params: { system: string; advice: Phrase };
}

/** What is wrong with URIs given as code systems. */
export class Systems {
  private loaded: string[] | undefined = undefined;

  constructor(private readonly registry: Registry) {}

  readonly faultOf = memoize((system): SystemFault | undefined => {
    const fault = (message: SystemFault['message'], advice: Phrase): SystemFault => ({
      message,
      params: { system, advice },
    });
    if (!isAbsoluteUri(system)) return fault('system-not-absolute', phrase('phrase/use-system-url', {}));
    const advice = this.adviseOnImpostor(system);
    if (advice) return fault('system-not-code-system', advice);
    if (this.isKnown(system) || isLookAlike(system)) return undefined;
    if (SPECIFICATION_PAGE.test(system)) return fault('system-not-code-system/page', phrase('phrase/is-page', {}));
    const didYouMean = (suggestion: string): Phrase => phrase('phrase/did-you-mean-code', { suggestion });
    const rejected = [...WELL_KNOWN.filter((url) => system.startsWith(url)), system.replace(/^https:/, 'http:')].find(
      (url) => this.isKnown(url),
    );
    if (rejected) return fault('system-misspelt/rejected', didYouMean(rejected));
    const meant = respellings(system).find((url) => this.isKnown(url)) ?? nearestUrl(system, WELL_KNOWN);
    if (meant) return fault('system-misspelt', didYouMean(meant));
    if (!OF_HL7.test(system)) return undefined;
    const near = nearestUrl(system, (this.loaded ??= this.registry.definitions.urls('codeSystem')));
    if (near) return fault('system-unknown', didYouMean(near));
    return this.isAmongBundled(system) ? fault('system-unknown', phrase('phrase/check-system', {})) : undefined;
  });

  private readonly hasFolder = memoize((folder) =>
    this.registry.base.definitions.urls('codeSystem').some((url) => url.startsWith(folder)),
  );

  /** The URL of a code system that is loaded, by its OID. This reads every code system, so it is for ValueSets only. */
  readonly urlOfOid = memoize((oid): string | undefined => {
    const { definitions } = this.registry;
    if (!oid.startsWith('urn:oid:') || this.isKnown(oid)) return undefined;
    return definitions.urls('codeSystem').find((url) => {
      const system = definitions.find('codeSystem', url);
      // A fragment may bear the OID of the whole, which has no other URL.
      return system?.oid === oid && system.content !== 'fragment';
    });
  });

  /** Where the URI is that of a supplement or a value set. */
  private adviseOnImpostor(system: string): Phrase | undefined {
    const { definitions } = this.registry;
    const codeSystem = definitions.find('codeSystem', system);
    if (codeSystem) {
      const { content, supplements } = codeSystem;
      if (content !== 'supplement' && supplements === undefined) return undefined;
      return phrase('phrase/is-supplement', { suggestion: supplements ?? '' });
    }
    const valueSet = definitions.find('valueSet', system);
    if (!valueSet) return undefined;
    const systems = new Set((valueSet.include ?? valueSet.expansion)?.flatMap((set) => set.system ?? []));
    if (systems.size === 0) return phrase('phrase/is-value-set', {});
    return phrase('phrase/is-value-set-of', { suggestion: [...systems].join(', ') });
  }

  /** Whether the release has the other code systems of the folder of HL7's that a URL is in. */
  private isAmongBundled(system: string): boolean {
    const folder = HL7_FOLDER.exec(system)?.[0];
    return folder !== undefined && this.hasFolder(folder);
  }

  private isKnown(url: string): boolean {
    return WELL_KNOWN.includes(url) || this.registry.service(Terminology).holds(url);
  }
}

/** HL7's validator rejects a mistyped system only where an instance takes a code from it. */
export function reportFault(at: Node, run: Run, { message, params }: SystemFault, isInUse: boolean): void {
  run.report(message === 'system-misspelt/rejected' && !isInUse ? 'system-misspelt' : message, at, params);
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
