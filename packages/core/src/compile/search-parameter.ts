import { compact } from '../definitions/compact.js';
import type { SearchParameterData } from '../model/definitions.js';
import { stringAt, stringsAt, type JsonObject } from '../model/json.js';

export function compileSearchParameter(json: JsonObject): SearchParameterData {
  const [url = '', version, type, expression] = ['url', 'version', 'type', 'expression'].map((key) =>
    stringAt(json, key),
  );
  return compact({ url, version, type, base: stringsAt(json, 'base'), expression });
}
