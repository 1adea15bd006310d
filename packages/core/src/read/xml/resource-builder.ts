import { phrase, type Phrase } from '../../issues/finding.js';
import type { JsonObject, Location } from '../../model/json.js';
import type { Limits } from '../../model/options.js';
import type { Registry } from '../../plan/registry.js';
import { excerpt, isBlank, skipSpace } from '../characters.js';
import { NARRATIVE_DEPTH } from '../nesting.js';
import { NumberTexts } from '../number-texts.js';
import { OpenElement } from './element.js';
import { FHIR_NAMESPACE, SCHEMA_INSTANCE_NAMESPACE, XMLNS_NAMESPACE } from './namespaces.js';
import { NarrativeText } from './narrative-text.js';
import { ElementOffsets } from './offsets.js';
import { XmlFault, type XmlHandler, type XmlTag } from './parse.js';

/** A breach of FHIR's rules for XML that the value cannot show. */
export interface FormFault {
  reason: Phrase;
  location: Location;
  offset: number;
}

/** Builds the value that the resource's JSON form would give: https://hl7.org/fhir/R4/xml.html */
export class ResourceBuilder implements XmlHandler {
  resource: JsonObject | undefined = undefined;
  readonly faults: FormFault[] = [];
  readonly numbers = new NumberTexts();
  readonly offsets = new ElementOffsets();
  private current: OpenElement | undefined = undefined;
  private narrative: NarrativeText | undefined = undefined;
  /** Of `current`, where a resource and the element around it count as one. */
  private depth = 0;
  /** How deep it is within an element that FHIR does not have. */
  private skipping = 0;
  /** Between the end of a resource and the end of the element around it. */
  private isResourceClosed = false;

  constructor(
    private readonly source: string,
    private readonly registry: Registry,
    private readonly limits: Limits,
  ) {}

  open(tag: XmlTag, offset: number): void {
    const { current, narrative, limits } = this;
    if (narrative ? narrative.depth > NARRATIVE_DEPTH : this.depth + this.skipping > limits.depth) {
      const tooDeep = narrative
        ? phrase('limit-depth/narrative', { limit: NARRATIVE_DEPTH })
        : phrase('limit-depth', { limit: limits.depth });
      throw new XmlFault(tooDeep, offset);
    }
    if (narrative) narrative.open(tag);
    else if (this.skipping > 0) this.skipping++;
    else if (!current) this.openRoot(tag, offset);
    else if (this.isResourceClosed) this.skip(phrase('xml-element/second-resource', { name: tag.local }), offset);
    else if (current.plan.kind === 'resource' && !current.content) this.openResource(current, tag, offset);
    else this.openChild(current, tag, offset);
  }

  close(end: number): void {
    const { current, narrative } = this;
    if (this.skipping > 0) this.skipping--;
    else if (narrative && current) {
      narrative.close();
      if (narrative.depth > 0) return;
      current.value = narrative.finish(this.source, end);
      this.narrative = undefined;
      this.finish(current);
    } else if (current?.parent && current.plan.kind === 'resource' && current.content && !this.isResourceClosed) {
      this.isResourceClosed = true;
    } else if (current) this.finish(current);
  }

  text(text: string, offset: number): void {
    if (this.narrative) this.narrative.text(text);
    else if (this.skipping === 0 && !isBlank(text)) {
      const message = this.current?.plan.kind === 'primitive' ? 'xml-text/value' : 'xml-text';
      this.fault(phrase(message, { found: excerpt(text) }), skipSpace(this.source, offset));
    }
  }

  cdata(text: string, offset: number): void {
    if (this.narrative) this.narrative.text(text);
    else if (this.skipping === 0) this.fault(phrase('xml-text/cdata', {}), offset);
  }

  instruction(target: string, offset: number): void {
    if (this.narrative) this.narrative.instruction(target);
    else if (this.skipping === 0) this.fault(phrase('xml-instruction', { name: target }), offset);
  }

  private openRoot(tag: XmlTag, offset: number): void {
    const plan = this.registry.resourcePlan(tag.local);
    if (!plan && tag.uri !== FHIR_NAMESPACE) {
      throw new XmlFault(phrase('input-format/other-xml', { name: tag.name, expected: FHIR_NAMESPACE }), offset);
    }
    this.resource = { resourceType: tag.local };
    this.offsets.add('', 0, 0, offset);
    if (!plan) return this.skip();
    this.current = new OpenElement(plan, tag);
    this.current.content = this.resource;
    this.readTag(this.current, FHIR_NAMESPACE, offset);
  }

  private openResource(wrapper: OpenElement, tag: XmlTag, offset: number): void {
    const plan = this.registry.resourcePlan(tag.local);
    wrapper.content = { resourceType: tag.local };
    if (!plan) {
      this.isResourceClosed = true;
      return this.skip();
    }
    const { uri } = wrapper.tag;
    wrapper.plan = plan;
    wrapper.tag = tag;
    this.readTag(wrapper, uri, offset);
  }

  private openChild(parent: OpenElement, tag: XmlTag, offset: number): void {
    const name = tag.local;
    const property = parent.plan.property(name);
    if (!property) return this.skipUnknown(parent, tag, offset);
    const { field } = property;
    if (field.element.xmlAttribute) return this.skip(phrase('xml-element/attribute', { element: name }), offset);
    const element = new OpenElement(property.plan, tag, parent, property);
    this.current = element;
    this.offsets.add(property.key, ++this.depth, element.index, offset);
    if (parent.lastField && field.order < parent.lastField.order) {
      this.fault(phrase('xml-order', { element: name, other: parent.lastField.element.name }), offset);
    }
    parent.lastField = field;
    if (property.type !== 'xhtml') return this.readTag(element, parent.tag.uri, offset);
    this.narrative = new NarrativeText(offset);
    this.narrative.open(tag);
  }

  /** Keeps its name for the checks to report, unless JSON gives that name a meaning. */
  private skipUnknown(parent: OpenElement, tag: XmlTag, offset: number): void {
    const name = tag.local;
    const isJsonName = name === 'resourceType' || name === 'fhir_comments';
    if (isJsonName || (name.startsWith('_') && parent.plan.property(name.slice(1)))) {
      return this.skip(phrase('xml-element', { name }), offset);
    }
    if (!parent.content || !Object.hasOwn(parent.content, name)) {
      parent.setUnknown(name, tag.attributes['value']?.value ?? {});
      this.offsets.add(name, this.depth + 1, 0, offset);
    }
    this.skip();
  }

  private readTag(element: OpenElement, namespaceAbove: string, offset: number): void {
    const { tag, plan } = element;
    if (tag.uri !== FHIR_NAMESPACE && tag.uri !== namespaceAbove) {
      const params = { name: tag.name, found: tag.uri, expected: FHIR_NAMESPACE };
      this.fault(phrase(tag.uri ? 'xml-namespace' : 'xml-namespace/missing', params), offset);
    }
    for (const name in tag.attributes) {
      const attribute = tag.attributes[name];
      if (!attribute || attribute.uri === XMLNS_NAMESPACE) continue;
      if (name === 'value' && plan.kind === 'primitive') element.value = attribute.value;
      else if (plan.property(name)?.field.element.xmlAttribute) (element.content ??= {})[name] = attribute.value;
      else if (attribute.uri === SCHEMA_INSTANCE_NAMESPACE && attribute.local === 'schemaLocation') {
        this.fault(phrase('xml-attribute/schema-location', {}), offset);
      } else {
        const message = plan.property(name) ? 'xml-attribute/element' : 'xml-attribute';
        this.fault(phrase(message, { name, element: tag.local }), offset);
      }
    }
  }

  private finish(element: OpenElement): void {
    element.finish(this.numbers);
    this.current = element.parent;
    this.isResourceClosed = false;
    this.depth--;
  }

  private skip(reason?: Phrase, offset = 0): void {
    if (reason) this.fault(reason, offset);
    this.skipping = 1;
  }

  private fault(reason: Phrase, offset: number): void {
    if (this.faults.length < this.limits.issues) {
      this.faults.push({ reason, location: this.current?.location() ?? [], offset });
    }
  }
}
