import type { Location } from '../model/json.js';
import type { Shape } from '../model/shape.js';
import type { Translations } from '../model/translations.js';
import type { en, MessageKey } from './languages/en.js';

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | Placeholders<Rest> : never;

export type Param = string | number | Phrase;

export type ParamsOf<Key extends MessageKey> = Record<Placeholders<(typeof en)[Key]>, Param>;

/** A message not yet put into any language. */
export interface Phrase {
  /** A realm's own texts stand here in place of a key. */
  message: MessageKey | Translations;
  params: Readonly<Record<string, Param>>;
}

export interface Position {
  line: number;
  column: number;
}

/** Where a finding is. A node of the input is one, and works out its path only when asked. */
export interface Place {
  readonly path: string;
  readonly location: Location;
  readonly position?: Position;
  /** What its line should show, where that is not its location. */
  readonly shown?: Location | undefined;
}

export interface Locator {
  /** Where each location starts in the text, or its nearest ancestor that is there. Called at most once a result. */
  locate(locations: readonly Location[]): (Position | undefined)[];
}

/** What a check reports. It gets its severity, path, text and line only when it becomes an issue. */
export interface Finding extends Phrase {
  message: MessageKey;
  at: Place;
  /** The shape that states the rule. */
  shape?: Shape | undefined;
  /** Follows the rule's id after a colon: an invariant's key, an erratum's id. */
  qualifier?: string | undefined;
  /** The errors of the failed trial that it follows from. Without them, it would not be found. */
  causes?: readonly Finding[] | undefined;
  /** Its causes are those under the nearest of several profiles, so none need be a fault by itself. */
  hasAlternatives?: boolean | undefined;
}

export function phrase<Key extends MessageKey>(message: Key, params: ParamsOf<Key>): Phrase {
  return { message, params };
}

export function finding<Key extends MessageKey>(message: Key, at: Place, params: ParamsOf<Key>): Finding {
  return { message, params, at };
}
