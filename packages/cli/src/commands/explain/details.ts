import { ANY_SYSTEM, type Binding, type ElementShape, type ProfileRule, type TypeShape } from '@fhir-realms/core';
import type { Code, Guide } from '../../guide-reader/guide.js';
import { showRule, someOf } from '../../guide-reader/wording.js';
import { counted } from '../../terminal/words.js';
import { severityOf } from './guide-rules.js';

const FEW_CODES = 15;
const FEW_TYPES = 10;

/** These have a column of their own, or are part of the type. */
const SHOWN_ELSEWHERE = new Set(['slice', 'min', 'max', 'types', 'profiles', 'targets', 'mustSupport', 'isModifier']);

/** An element's type, and then one entry for each of its rules. */
export function detailsOf(element: ElementShape, rules: readonly ProfileRule[], guide: Guide): string[] {
  const types = (element.types ?? []).map((type) => showType(type, guide));
  const type = element.contentReference ? `as ${element.contentReference.split('#')[1]}` : typeList(types);
  const lines = [
    ...extensionLines(element, guide),
    ...rules.flatMap((rule) => (SHOWN_ELSEWHERE.has(rule.kind) ? [] : linesOf(rule, guide))),
  ];
  // A short value reads best beside its type.
  const isBeside = /^(?:fixed|pattern) .{0,55}$/.test(lines[0] ?? '');
  return (isBeside ? [`${type}, ${lines[0]}`, ...lines.slice(1)] : [type, ...lines]).filter(Boolean);
}

function showType({ code, profiles, targetProfiles }: TypeShape, guide: Guide): string {
  const names = (targetProfiles ?? profiles)?.map((canonical) => guide.nameOf(canonical));
  return names ? `${code}(${names.join(' | ')})` : code;
}

/** Enough to write an extension without looking it up. */
function extensionLines({ types = [] }: ElementShape, guide: Guide): string[] {
  const [canonical] = types[0]?.code === 'Extension' ? (types[0].profiles ?? []) : [];
  if (canonical === undefined) return [];
  const shape = guide.registry.shape(canonical);
  if (!shape) return ['not checked, because its definition is not loaded'];
  const child = (name: string): ElementShape | undefined => shape.root.children?.find((one) => one.name === name);
  const value = child('value[x]');
  const parts = child('extension')?.slices?.map(({ sliceName = '' }) => sliceName) ?? [];
  const valueTypes = value?.max === 0 ? [] : (value?.types ?? []).map(({ code }) => code);
  return [
    shape.url,
    ...(valueTypes.length > 0 && parts.length === 0 ? [`value: ${typeList(valueTypes)}`] : []),
    ...(parts.length > 0 ? [`parts: ${parts.join(', ')}`] : []),
  ];
}

function typeList(types: readonly string[]): string {
  return types.length > FEW_TYPES ? someOf(types, FEW_TYPES) : types.join(' | ');
}

function linesOf(rule: ProfileRule, guide: Guide): string[] {
  if (rule.kind === 'binding') return [rule.text, ...membersOf(rule.value, guide)];
  if (rule.kind !== 'invariant') return [showRule(rule, guide)];
  const { key, human, expression } = rule.value;
  const severity = severityOf(rule.value);
  return [
    `invariant:${key}${severity === 'error' ? '' : ` (${severity})`}: ${(human ?? expression.text).replace(/\s+/g, ' ')}`,
  ];
}

function membersOf({ valueSet }: Binding, guide: Guide): string[] {
  if (valueSet === undefined) return [];
  const codes = guide.codesOf(valueSet);
  if (!codes) {
    const isAtHand = guide.registry.definitions.find('valueSet', valueSet.replace(/\|.*/, ''));
    return isAtHand ? [] : ['codes: not checked, because the value set is not loaded'];
  }
  if (codes.length > FEW_CODES) return [`${counted(codes.length, 'code')}, such as ${codeList(codes.slice(0, 3))}`];
  const systems = [...new Set(codes.map(({ system }) => system))];
  return systems.map((system) => {
    const list = codeList(codes.filter((code) => code.system === system));
    return `codes: ${list} (${system === ANY_SYSTEM ? 'any system' : system})`;
  });
}

function codeList(codes: readonly Code[]): string {
  return codes.map(({ code }) => code).join(', ');
}
