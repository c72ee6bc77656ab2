import type { Source } from '../../encoding/json.ts';
import { registryRange, splitDescriptor } from '../../npm/specifier.ts';
import type { Repository } from '../lockfile.ts';
import { createCutShortError, findLostDependency } from '../truncation.ts';
import type { Block } from './syntax.ts';

/** In base64, a whole SHA-512 has 88 characters and a whole SHA-1 has 28. */
const SHORTENED_INTEGRITY = /^(?:sha512-.{0,87}|sha1-.{0,27})$/;

/** Throws if the lockfile shows that it was cut at a point where it still parses. */
export function checkEnding(source: Source, blocks: Block[], repository: Repository): void {
  const lastBlock = blocks.at(-1);
  if (!lastBlock) return;
  const [lastKey = ''] = lastBlock.patterns;
  const lostName = findLostDependency(
    lastKey,
    blocks.flatMap(({ sections }) => [sections.dependencies, sections.optionalDependencies]),
    // Workspaces have no blocks, but are not lost.
    () => [...repository.workspaces.keys(), ...blocks.flatMap(namesInPatternsOf)],
  );
  if (lostName !== undefined) throw createCutShortError(source, `${lostName} has no entry`);
  const part = findIncompletePart(lastBlock, blocks);
  if (part !== undefined) throw createCutShortError(source, `${lastKey} has no whole ${part}`);
}

function namesInPatternsOf({ patterns }: Block): string[] {
  return patterns.map((pattern) => splitDescriptor(pattern).name);
}

/** Names the part of the last block that is missing or shortened, for the error message. */
function findIncompletePart(lastBlock: Block, blocks: Block[]): string | undefined {
  const { fields, sections } = lastBlock;
  for (const [name, section] of Object.entries(sections)) {
    if (Object.keys(section).length === 0) return `list of ${name}`;
  }
  if (SHORTENED_INTEGRITY.test(fields.integrity ?? '')) return 'integrity';
  // Sections come after the fields, so a block that has a section has all of its fields.
  if (!isFromRegistry(lastBlock) || Object.keys(sections).length > 0) return undefined;
  return ['resolved', 'integrity'].find(
    (field) => fields[field] === undefined && isInEveryRegistryBlock(field, blocks.slice(0, -1)),
  );
}

/** Old versions of Yarn, and tools that strip lockfiles, leave a field out of every block. */
function isInEveryRegistryBlock(field: string, blocks: Block[]): boolean {
  const registryBlocks = blocks.filter(isFromRegistry);
  if (registryBlocks.length === 0) return false;
  return registryBlocks.every(({ fields }) => fields[field] !== undefined);
}

function isFromRegistry({ patterns, fields }: Block): boolean {
  if (fields.uid !== undefined) return false;
  return patterns
    .map(splitDescriptor)
    .every(({ name, spec = '' }) => !spec.startsWith('npm:') && registryRange(name, spec));
}
