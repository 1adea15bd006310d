// https://hl7.org/fhir/R4/fhirpath.html#functions
import { stringAt } from '../../model/json.js';
import { childrenOf, Node } from '../../plan/node.js';
import { inValueSet, missingFor } from '../../terminology/index.js';
import { htmlChecks } from '../../xhtml/index.js';
import { FALSE, fromItem, fromTruth, NONE, systemValueOf, valueOf, type Item, type Items } from '../item.js';
import type { Scope } from '../scope.js';
import { Undecided } from '../stop.js';
import type { Operations } from './operation.js';

const CODED_TYPES = ['string', 'uri', 'Coding', 'CodeableConcept', 'Quantity'];

export const fhirOperations: Operations = {
  'extension/1': extensionsIn,
  'hasExtension/1': (input, urls) => fromTruth(extensionsIn(input, urls).length > 0),
  'hasValue/0': (input) => fromTruth(onlyValueOf(input) !== undefined),
  'getValue/0': (input, _, __, { host }) =>
    onlyValueOf(input) === undefined ? NONE : fromItem(systemValueOf(input[0], host)),
  'pathname/0': (input) => input.flatMap((item) => (item instanceof Node ? item.path : [])),
  'htmlChecks/0': checkHtml,
  'htmlchecks/0': checkHtml,
  'resolve/0': (input, _, __, scope) => input.flatMap((item) => resolve(item, scope) ?? []),
  'memberOf/1': (input, urls, _, scope) => {
    const node = input.length === 1 ? codedNodeOf(input[0], scope) : undefined;
    const url = textOf(urls);
    if (!node || url === undefined) return NONE;
    return fromTruth(
      inValueSet(node, url) ?? guess(new Undecided('value-set', missingFor(node, url).join(', ')), scope),
    );
  },
  'conformsTo/1': (input, urls, _, scope) => {
    const [node] = input;
    const url = textOf(urls);
    if (input.length !== 1 || !(node instanceof Node) || url === undefined) return FALSE;
    const layer = scope.host.registry.layerAt(url);
    if (!layer) return fromTruth(guess(new Undecided('profile', url), scope));
    return fromTruth(node.plan.canMeet(layer) && scope.host.trial(node, layer).length === 0);
  },
  'slice/2': (input, urls, names, scope) => {
    const [url = '', name = ''] = [textOf(urls), textOf(names)];
    const shape = scope.host.registry.shape(url);
    return input.filter(
      (item) =>
        item instanceof Node &&
        ((shape && scope.host.isInSlice(item, shape, name)) ??
          guess(new Undecided('profile', `${url}#${name}`), scope)),
    );
  },
};

function extensionsIn(input: Items, urls: Items): Items {
  const url = textOf(urls);
  return input
    .flatMap((item) => (item instanceof Node ? extensionsOf(item) : []))
    .filter(({ value }) => url !== undefined && stringAt(value, 'url') === url);
}

function checkHtml(input: Items): Items {
  const [item] = input;
  const html = textOf(input);
  if (html === undefined) return NONE;
  // Any other string may be what a div holds.
  const isDiv = (item instanceof Node && item.plan.type === 'xhtml') || html.startsWith('<div');
  return fromTruth(htmlChecks(isDiv ? html : `<div xmlns="http://www.w3.org/1999/xhtml">${html}</div>`));
}

function onlyValueOf(items: Items): string | number | boolean | undefined {
  return items.length === 1 ? valueOf(items[0] as Item) : undefined;
}

function textOf(items: Items): string | undefined {
  const value = onlyValueOf(items);
  return typeof value === 'string' ? value : undefined;
}

/** HL7's engine looks among the modifier extensions too. */
function extensionsOf(node: Node): Node[] {
  return childrenOf(node, 'extension').concat(childrenOf(node, 'modifierExtension'));
}

function resolve(item: Item, scope: Scope): Node | undefined {
  const isNode = item instanceof Node;
  const reference = isNode && item.plan.is('Reference') ? stringAt(item.value, 'reference') : valueOf(item);
  if (typeof reference !== 'string') return undefined;
  const target = scope.host.resolve(reference, isNode ? item : scope.context);
  // What `#id` or a URN names is in this input or nowhere. Any other target may be on the receiver's server.
  if (!target && !/^(#|urn:)/.test(reference)) scope.doubt ??= new Undecided('reference', reference);
  return target;
}

function codedNodeOf(item: Item | undefined, { host }: Scope): Node | undefined {
  if (item instanceof Node) return CODED_TYPES.some((type) => item.plan.is(type)) ? item : undefined;
  const plan = host.registry.typePlan('code');
  return plan && typeof item === 'string' ? new Node(plan, item) : undefined;
}

function guess(doubt: Undecided, scope: Scope): boolean {
  if (!scope.doubt || scope.doubt.cause === 'reference') scope.doubt = doubt;
  return scope.guess;
}
