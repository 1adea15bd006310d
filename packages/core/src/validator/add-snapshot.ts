import { withSnapshot } from '../compile/with-snapshot.js';
import { DEFAULT_SETTINGS } from '../issues/settings.js';
import type { Input } from '../read/document.js';
import { rewrite, type Conversion, type WriteOptions } from '../write/convert.js';
import { createEngines, type Sources } from './engines.js';

/** Writes a StructureDefinition with a snapshot made from its differential. Throws a `UsageError` if it is broken. */
export function addSnapshot(input: Input, { to, ...sources }: Sources & Pick<WriteOptions, 'to'>): Conversion {
  const [{ registry }] = createEngines(sources, DEFAULT_SETTINGS.limits);
  return rewrite(input, { base: registry.base, to }, ({ content = {} }) => {
    const { snapshot = null } = withSnapshot(content, registry.definitions);
    // The differential stays the object that was read, which keeps its decimals as written, and stays last.
    const { differential } = content;
    delete content['differential'];
    Object.assign(content, { snapshot }, differential && { differential });
    return [];
  });
}
