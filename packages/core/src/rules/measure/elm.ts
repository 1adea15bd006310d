import { objectsAt, stringAt, type JsonObject } from '../../model/json.js';
import { base64Size } from '../../plan/primitives/formats.js';
import { decode } from '../../read/decode.js';
import { parseXml } from '../../read/xml/parse.js';

const ELM = 'urn:hl7-org:elm:r1';

/** The names that libraries define, by their compiled CQL: https://cql.hl7.org/elm.html */
export class ElmDefinitions {
  private readonly known = new Map<JsonObject, Set<string> | undefined>();

  /** Nothing where the library holds no readable ELM in XML. */
  of(library: JsonObject): Set<string> | undefined {
    if (!this.known.has(library)) this.known.set(library, namesIn(library));
    return this.known.get(library);
  }
}

function namesIn(library: JsonObject): Set<string> | undefined {
  const content = objectsAt(library, 'content').findLast(({ contentType }) => contentType === 'application/elm+xml');
  const data = stringAt(content, 'data');
  if (data === undefined || !base64Size(data)) return undefined;
  const { text } = decode(Uint8Array.from(atob(data.replace(/\s+/g, '')), (byte) => byte.charCodeAt(0)));
  const names = new Set<string>();
  const open: string[] = [];
  let isElm = false;
  const pass = (): void => undefined;
  const fault = parseXml(text, {
    open({ local, uri, attributes: { name } }) {
      if (open.length === 0) isElm = local === 'library' && uri === ELM;
      if (open.length === 2 && open[1] === 'statements' && local === 'def' && name) names.add(name.value);
      open.push(local);
    },
    close: () => void open.pop(),
    text: pass,
    cdata: pass,
    instruction: pass,
  });
  return isElm && !fault ? names : undefined;
}
