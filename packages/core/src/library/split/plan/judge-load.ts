import { isAllowedMissing } from '../../../trace/judge-misses.ts';
import { CERTAINTY, type Load } from '../../../trace/scan/script-scan.ts';
import type { LinkedLoad } from '../assign/assignment.ts';
import type { Link } from '../assign/links.ts';
import type { Codebase } from '../codebase/codebase.ts';
import type { DeclaredDependency } from '../codebase/declared-dependencies.ts';
import { isDeclaration } from '../codebase/paths.ts';

/** A load that would fail for the package's consumers. */
export interface LoadFault {
  type: 'fault';
  code: 'TRACE_MISSING' | 'DEV_DEPENDENCY' | 'UNDECLARED_DEPENDENCY';
  problem: string;
}

/** What one load means for its package's manifest. */
export type Verdict =
  | { type: 'nothing-needed' }
  | { type: 'needs'; dependencies: DeclaredDependency[] }
  // The package is not declared for production, but the code is allowed to do without it.
  | { type: 'optional-skipped'; problem: string }
  | LoadFault;

const NOTHING_NEEDED: Verdict = { type: 'nothing-needed' };

/** `forcedNames` are the packages in `forceInclude`, which need not be declared. */
export function judgeLoad(
  codebase: Codebase,
  importer: string,
  { load, link }: LinkedLoad,
  forcedNames: Set<string>,
): Verdict {
  if (link.type === 'dependency')
    return judgeDependency(codebase, importer, load, link, forcedNames);
  if (link.type !== 'missing' || isAllowedToFail(codebase, importer, load)) return NOTHING_NEEDED;
  const request = load.code ?? load.pattern;
  const problem = `${importer}:${load.line} imports "${request}", which leads to no file`;
  return { type: 'fault', code: 'TRACE_MISSING', problem };
}

function judgeDependency(
  codebase: Codebase,
  importer: string,
  load: Load,
  { name, declared }: Extract<Link, { type: 'dependency' }>,
  forcedNames: Set<string>,
): Verdict {
  if (codebase.context.settings.isExcluded(name)) return NOTHING_NEEDED;
  // Consumers supply what declarations only mention, as in `/// <reference types="node" />`.
  const isMention = isDeclaration(importer) && load.certainty === CERTAINTY.guarded;
  if (isMention && declared.every((dependency) => dependency.name !== name)) return NOTHING_NEEDED;

  const dependencies = declared.filter(({ kind }) => kind !== 'dev');
  if (dependencies.length > 0) return { type: 'needs', dependencies };
  if (forcedNames.has(name)) return NOTHING_NEEDED;

  const isDevOnly = declared.length > 0;
  const status = isDevOnly ? 'only a devDependency' : 'not a declared dependency';
  const problem = `${importer}:${load.line} imports "${name}", which is ${status}`;
  if (!isAllowedToFail(codebase, importer, load))
    return { type: 'fault', code: isDevOnly ? 'DEV_DEPENDENCY' : 'UNDECLARED_DEPENDENCY', problem };
  return isDeclaration(importer) ? NOTHING_NEEDED : { type: 'optional-skipped', problem };
}

/** A load may fail if the code guards it, as with `try`, or if `trace.allowMissing` names it. */
function isAllowedToFail({ context, tree }: Codebase, importer: string, load: Load): boolean {
  if (load.certainty === CERTAINTY.guarded) return true;
  return isAllowedMissing(context.settings.trace, tree, importer, load.pattern);
}
