// Words the verdicts: one message for each cause, with the option that settles it.
import { groupBy } from '../../control/memoize.ts';
import { PackageSplitterError, shortList } from '../../errors/errors.ts';
import type { LeftBehind } from '../../model/left-behind.ts';
import type { Context } from '../../project/context.ts';
import type { Verdict } from './judge-gaps.ts';
import type { Site } from './walk.ts';

interface Wording {
  /** Completes "The code uses …". */
  problem: string;
  fix: string;
  kind: LeftBehind['kind'];
  /** Completes "It does not ship, because …". */
  reason: string;
}

const ACCEPT =
  'If the code does without it, or it is put there later, list it in trace.allowMissing.';

const WORDINGS: Record<Verdict['cause'], Wording> = {
  outside: {
    problem: 'a place outside the folder that ships',
    fix: 'Have the code look inside its own package, or inside the bundler’s output, and put the file there with include: [{ from, to }]. Shared code can become a workspace package.',
    kind: 'file',
    reason: 'the code looks for it outside the artifact',
  },
  link: {
    problem: 'a link that leads out of the repository',
    fix: 'Name it in include to ship what it leads to.',
    kind: 'link',
    reason: 'it leads out of the repository',
  },
  ignored: {
    problem: 'files that git ignores, which do not ship by a guess',
    fix: 'Name them in include to ship them, or in a workspace package’s "files".',
    kind: 'ignored',
    reason: 'git ignores it, and it is no build',
  },
  secret: {
    problem: 'a file that looks like a secret, which ships only if you name it',
    fix: 'Name it in include to ship it.',
    kind: 'secret',
    reason: 'it looks like a secret',
  },
  taken: {
    problem:
      'a file whose path in the artifact is taken by another, because a link or the bundler has moved the code',
    fix: 'Load the code by its real path and not through a link, or give one of the files another name.',
    kind: 'file',
    reason: 'another file has its path in the artifact',
  },
  bundled: {
    problem: 'files beside a source that the bundler has moved away from them',
    fix: 'Make that package external in the bundler’s config. In your own code, start the path at __dirname or at the working folder, and not at import.meta.url.',
    kind: 'file',
    reason: 'the code that reads it was bundled',
  },
  excluded: {
    problem: 'files that exclude drops',
    fix: 'Narrow the pattern in exclude.',
    kind: 'file',
    reason: 'exclude matches it',
  },
  dropped: {
    problem: 'files that a script or a hook has removed',
    fix: 'Correct that script or hook.',
    kind: 'file',
    reason: 'a script or a hook removed it',
  },
  package: {
    problem:
      'a package that is installed in the project, but is no production dependency of the code that needs it',
    fix: 'Add it to the "dependencies" of that package or of the app, or ship it with forceInclude. If the runtime provides it, list it in forceExclude.',
    kind: 'package',
    reason: 'it is no production dependency',
  },
};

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
  return verdicts.map(({ cause, subject, reference }) => {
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
    const target = firstSite.endsWith(subject) ? '' : `, which is ${subject}`;
    const others = otherSites.length > 0 ? ` (and ${otherSites.length} more places)` : '';
    return firstSite + target + others;
  });
  return `The code uses ${WORDINGS[cause].problem}:\n  ${shortList(lines, '\n  ')}`;
}
