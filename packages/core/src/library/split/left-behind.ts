import { groupBy } from '../../control/memoize.ts';
import { shortList } from '../../errors/errors.ts';
import { relativePath } from '../../project/disk.ts';
import type { Assignment } from './assign/assignment.ts';
import type { Codebase } from './codebase/codebase.ts';
import type { Library } from './library.ts';

/** Says in one line what patterns, folders and `include` skipped, unless a package holds it. */
export function logLeftBehind(
  { context, leftBehind, absolute }: Codebase,
  assignments: Assignment[],
  libraries: Library[],
): void {
  if (leftBehind.length === 0) return;
  const sources = [
    ...assignments.flatMap(({ files }) => [...files.keys()].map(absolute)),
    ...libraries
      .flatMap(({ files }) => [...files.values()])
      .flatMap((file) => ('source' in file ? file.source : [])),
  ];
  const shippedNames = new Set(sources.map((source) => relativePath(context.project.dir, source)));
  const missing = leftBehind.filter(({ name }) => !shippedNames.has(name));
  const groups = [...groupBy(missing, ({ reason }) => reason)].map(
    ([reason, items]) => `${shortList(items.map(({ name }) => name))} (${reason})`,
  );
  if (groups.length > 0)
    context.host.log(`left behind: ${groups.join('; ')}. Name in \`include\` what should ship.`);
}
