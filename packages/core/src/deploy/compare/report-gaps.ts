// Words the verdicts: one message for each cause, with the option that settles it.
import { groupBy } from '../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import type { Context } from '../../project/context.ts';
import { ACCEPT, WORDINGS } from './gap-wordings.ts';
import type { Verdict } from './judge-gaps.ts';
import type { Site } from './walk.ts';

/** Throws if any verdict is an error, and otherwise warns. Gives what is left behind. */
export function reportVerdicts(
  { project, host }: Context,
  artifactName: string,
  verdicts: Verdict[],
): LeftBehind[] {
  const errors = [...groupByCause(verdicts, 'error')];
  if (errors.length > 0) {
    const parts = errors.map(([cause, group]) => describe(cause, group));
    const fixes = errors.map(([cause]) => WORDINGS[cause].fix);
    const problem = `${artifactName} would not run. ${parts.join('\n')}`;
    throw new PackageSplitterError('TRACE_MISSING', problem, {
      file: project.manifestFile,
      hint: [...fixes, ACCEPT].join(' '),
    });
  }
  // The artifact is not named, so that many artifacts with the same code give one warning.
  for (const [cause, group] of groupByCause(verdicts, 'warning')) {
    const message = `${describe(cause, group)}\nFix: ${WORDINGS[cause].fix} ${ACCEPT}`;
    host.warn({ code: 'NOT_SHIPPED', message });
  }
  // A misspelled file ships all the same, under its real name.
  const absences = verdicts.filter(({ cause }) => cause !== 'case');
  return absences.map(({ cause, subject, reference }) => {
    const { kind, reason } = WORDINGS[cause];
    return { kind, name: subject, reason: `${reason} (${reference.file} names it)` };
  });
}

export function formatSite({ file, line, column, text }: Site): string {
  return `${file}:${line}:${column}  ${text.replace(/\s+/g, ' ')}`;
}

function groupByCause(verdicts: Verdict[], wanted: Verdict['severity']) {
  return groupBy(
    verdicts.filter(({ severity }) => severity === wanted),
    ({ cause }) => cause,
  );
}

/** Each thing gets one line, with the first place that names it and a count of the others. */
function describe(cause: Verdict['cause'], verdicts: Verdict[]): string {
  const lines = [...groupBy(verdicts, ({ subject }) => subject)].map(([subject, group]) => {
    const [firstSite = '', ...otherSites] = new Set(
      group.map(({ reference }) => formatSite(reference)),
    );
    const target = [firstSite, `${firstSite}/`].some((site) => site.endsWith(subject))
      ? ''
      : `, which is ${subject}`;
    const others = otherSites.length > 0 ? ` (and ${otherSites.length} more places)` : '';
    return firstSite + target + others;
  });
  return `The code uses ${WORDINGS[cause].problem}:\n  ${shortList(lines, '\n  ')}`;
}
