import { groupBy, lazy } from '../../control/memoize.ts';
import type { Source } from '../../encoding/json.ts';
import { splitDescriptor } from '../../npm/specifier.ts';
import { parseBlocks, type Block } from './syntax.ts';

/** The yarn.lock of Yarn 1. */
export interface ClassicDocument {
  /** In the order of the file. */
  blocks: Block[];
  blockByPattern: Map<string, Block>;
  blocksByName(): Map<string, Block[]>;
}

export function parseClassicDocument(source: Source): ClassicDocument {
  const blocks = parseBlocks(source);
  const blockByPattern = new Map<string, Block>();
  for (const block of blocks) {
    for (const pattern of block.patterns) blockByPattern.set(pattern, block);
  }
  return { blocks, blockByPattern, blocksByName: lazy(() => groupBy(blocks, realNameOf)) };
}

/** The package's own name. For the alias `a@npm:b@^1.0.0`, that is `b`. */
export function realNameOf({ patterns, fields }: Block): string {
  const descriptors = patterns.map(splitDescriptor);
  const alias = descriptors.find(({ spec }) => spec?.startsWith('npm:'));
  if (alias?.spec) return splitDescriptor(alias.spec.slice('npm:'.length)).name;
  return fields.name ?? descriptors[0]?.name ?? '';
}
