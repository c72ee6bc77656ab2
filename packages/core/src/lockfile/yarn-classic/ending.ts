import type { Source } from '../../encoding/json.ts';
import { registryRange, splitDescriptor } from '../../npm/specifier.ts';
import { cutShort, firstLost } from '../cut-short.ts';
import type { Repository } from '../lockfile.ts';
import type { Block } from './syntax.ts';

/** The format has no closing mark, so a file that is cut at the end of a line still parses. */
export function checkEnding(source: Source, blocks: Block[], repository: Repository): void {
  const last = blocks.at(-1);
  if (!last) return;
  const [key = ''] = last.patterns;
  const lost = firstLost(
    key,
    blocks.flatMap(({ sections }) => [sections.dependencies, sections.optionalDependencies]),
    () => [
      ...repository.workspaces.keys(),
      ...blocks.flatMap(({ patterns }) => patterns.map((one) => splitDescriptor(one).name)),
    ],
  );
  if (lost !== undefined) throw cutShort(source, `${lost} has no entry`);
  const missing = missingField(last, blocks);
  if (missing !== undefined) throw cutShort(source, `${key} has no whole ${missing}`);
}

function missingField(last: Block, blocks: Block[]): string | undefined {
  const { fields, sections } = last;
  const empty = Object.entries(sections).find(([, pairs]) => Object.keys(pairs).length === 0);
  if (empty) return `list of ${empty[0]}`;
  if (/^(?:sha512-.{0,87}|sha1-.{0,27})$/.test(fields.integrity ?? '')) return 'integrity';
  if (!fromRegistry(last) || Object.keys(sections).length > 0) return undefined;
  // Old Yarns, and tools that strip lockfiles, leave a field out of every entry.
  return ['resolved', 'integrity'].find((field) => {
    if (fields[field] !== undefined) return false;
    const others = blocks.slice(0, -1).filter(fromRegistry);
    return others.length > 0 && others.every((block) => block.fields[field] !== undefined);
  });
}

function fromRegistry({ patterns, fields }: Block): boolean {
  const ranges = patterns.map(splitDescriptor);
  return (
    fields.uid === undefined &&
    ranges.every(({ name, spec = '' }) => !spec.startsWith('npm:') && registryRange(name, spec))
  );
}
