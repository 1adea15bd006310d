import { serveTasks } from '../threads/worker-pool.js';
import type { LineBlock } from './lines.js';
import { importValidator, validateBlock, type BlockSettings } from './validate-block.js';

await serveTasks(async (settings: BlockSettings & { url: string }) => {
  const validator = await importValidator(settings.url);
  return (block: LineBlock) => validateBlock(validator, block, settings);
});
