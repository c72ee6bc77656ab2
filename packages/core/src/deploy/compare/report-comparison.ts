import { shortList } from '../../errors/errors.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import type { Plan } from '../../model/plan.ts';
import type { Context } from '../../project/context.ts';
import { isAllowedMiss } from './accepted.ts';
import { reportDynamicLoads, reportMissingLoads } from '../../trace/report-misses.ts';
import type { Comparison } from './compare.ts';
import { findConventionFrameworks } from './conventions.ts';
import { modeOf } from './create-walk.ts';
import { withoutIdleCompilers } from './idle-compilers.ts';
import { judgeBorrowedPackages, judgeGaps } from './judge-gaps.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { formatSite, reportVerdicts } from './report-gaps.ts';
import type { Reference } from './walk.ts';

/** Throws or warns for the files that the walk could not ship, and gives what is left behind. */
export function reportFiles(context: Context, name: string, comparison: Comparison): LeftBehind[] {
  const { misses, bundle, hasPathFromTop, movedTops } = comparison;
  const gaps = [...comparison.gaps, ...(hasPathFromTop ? movedTops : [])];
  const missingLoads = misses.filter(
    (miss) => miss.type === 'missing' && !isAllowedMiss(context, miss),
  );
  reportMissingLoads(context, name, missingLoads, []);
  const leftBehind = reportVerdicts(context, name, judgeGaps(context, gaps, modeOf(bundle)));
  const dynamicLoads = misses.filter(({ type }) => type === 'dynamic');
  reportDynamicLoads(context, name, dynamicLoads);
  for (const warning of comparison.warnings) context.host.warn(warning);
  warnOfOpenTops(context, comparison);
  warnOfConventions(context, comparison);
  return [...comparison.leftBehind, ...leftBehind];
}

/** Does the same for the packages that shipped code borrows, which depends on the plan. */
export function reportPackages(context: Context, plan: Plan, comparison: Comparison): LeftBehind[] {
  if (!context.settings.includeModules) return [];
  const verdicts = judgeBorrowedPackages(context, withoutIdleCompilers(comparison), plan);
  return reportVerdicts(context, plan.name, verdicts);
}

/** From the project's folder, code can reach any file, and an entry has only some of them. */
function warnOfOpenTops({ settings, host }: Context, comparison: Comparison): void {
  if (modeOf(comparison.bundle) !== 'entries') return;
  const isAccepted = ({ file }: Reference): boolean =>
    settings.trace.dynamic?.resolutions?.[file] !== undefined;
  const sites = comparison.openTops
    .filter((reference) => mayReachFiles(reference, comparison) && !isAccepted(reference))
    .map(formatSite);
  if (sites.length === 0) return;
  host.warn({
    code: 'TRACE_DYNAMIC',
    message:
      'The code can reach any file of the project from these paths:\n' +
      `  ${shortList(sites, '\n  ')}\n` +
      'Fix: Name what it needs in include, and accept the script with [] in ' +
      'trace.dynamic.resolutions. Or pack the whole package, without entries.',
  });
}

/** Whoever has used `include` has taken charge of such files. */
function warnOfConventions({ settings, host }: Context, { bundle }: Comparison): void {
  if (modeOf(bundle) === 'package' || settings.include.length > 0) return;
  for (const name of findConventionFrameworks(bundle)) {
    host.warn({
      code: 'TRACE_DYNAMIC',
      message:
        `${name} finds the app's files and plugins by convention, which cannot be followed.\n` +
        'Fix: Run `package-splitter pack` on the whole package, without entries. Or name its ' +
        'folders in include, and its plugins in forceInclude.',
    });
  }
}

function mayReachFiles(reference: Reference, { hasPathFromTop }: Comparison): boolean {
  const { use, likelihood, isFromWorkingFolder, packageName } = reference;
  if (likelihood <= LIKELIHOOD.guarded || packageName !== undefined) return false;
  if (use === 'read' || use === 'list') return true;
  // The working folder is handed on for many reasons that have nothing to do with files.
  if (isFromWorkingFolder) return false;
  return use === 'export' ? !hasPathFromTop : use === 'pass' || use === 'run';
}
