import type { Node } from '../check/node.js';
import type { Location } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import type { Catalogue } from './catalogue/index.js';
import type { Placeholders, Translations } from './message.js';

export type MessageKey = keyof Catalogue;

export type Param = string | number | Phrase;

export type ParamsOf<Key extends MessageKey> = Record<Placeholders<Catalogue[Key]['en']>, Param>;

/** A message not yet put into any language. */
export interface Phrase {
  /** A realm's own texts stand here in place of a key. */
  message: MessageKey | (Partial<Translations> & { en: string });
  params: Readonly<Record<string, Param>>;
}

export interface Position {
  line: number;
  column: number;
}

/** Where a finding is, when no node stands for it. */
export interface Place {
  path: string;
  location: Location;
  position?: Position;
}

/** What a check reports. It gets its severity, path, text and line only when it becomes an issue. */
export interface Finding extends Phrase {
  message: MessageKey;
  at: Node | Place;
  /** The shape that states the rule. */
  shape?: Shape | undefined;
  /** Follows the rule's id after a colon: an invariant's key, an erratum's id. */
  qualifier?: string | undefined;
  /** The errors of the failed trial that it follows from. */
  causes?: readonly Finding[] | undefined;
}

export function phrase<Key extends MessageKey>(message: Key, params: ParamsOf<Key>): Phrase {
  return { message, params };
}

export function finding<Key extends MessageKey>(message: Key, at: Node | Place, params: ParamsOf<Key>): Finding {
  return { message, params, at };
}
