import { groupBy } from '../../../control/memoize.ts';
import { shortList } from '../../../errors/errors.ts';
import { safeText } from '../../../errors/redact.ts';
import type { Host } from '../../../model/host.ts';
import { describeFinding } from './describe-finding.ts';
import type { Finding } from './finding.ts';
import { judgeFinding, type JudgeContext, type Verdict } from './judge-finding.ts';

/** Each finding has a fix of its own, so many more are shown than in other lists. */
const MAX_LINES = 50;

/** Why a finding is only logged. */
const REMARKS: Partial<Record<Verdict, string>> = {
  excluded: 'what exclude or forceExclude leaves out',
  secret: 'secrets, which ship only if include names them',
  probe: 'what is only for development',
  state: 'what it then made for itself',
};

/** After a command has passed, warns of what it missed, and logs what was left out on purpose. */
export function reportFindings(
  host: Pick<Host, 'log' | 'warn'>,
  artifactName: string,
  context: JudgeContext,
  findings: Finding[],
): void {
  const byVerdict = groupBy(findings, (finding) => judgeFinding(context, finding));
  for (const [verdict, group] of byVerdict) {
    const remark = REMARKS[verdict];
    const names = shortList(group.map(({ name }) => name));
    if (remark) host.log(safeText(`${artifactName} ran without ${remark}: ${names}`));
  }
  const missed = byVerdict.get('missed');
  if (!missed) return;
  host.warn({
    code: 'NOT_SHIPPED',
    message:
      `${artifactName} ran, but it asks for what only the project has:\n` +
      `${listLines(context, missed)}\n` +
      'If it can do without one, list that in trace.allowMissing, forceExclude or exclude.',
  });
}

/** Any finding may be why a command failed, so what is left out on purpose is shown too. */
export function describeForFailure(context: JudgeContext, findings: Finding[]): string | undefined {
  const byVerdict = groupBy(findings, (finding) => judgeFinding(context, finding));
  const likelyCauses = byVerdict.get('missed') ?? [];
  byVerdict.delete('missed');
  byVerdict.delete('noise');
  const shown = [...likelyCauses, ...[...byVerdict.values()].flat()];
  if (shown.length === 0) return undefined;
  return `It asks for what only the project has:\n${listLines(context, shown)}`;
}

function listLines(context: JudgeContext, findings: Finding[]): string {
  // One listing can lack a great many entries, which must not crowd out the rest.
  const ordered = findings.toSorted(
    (a, b) => Number(a.action === 'list') - Number(b.action === 'list'),
  );
  const lines = ordered.slice(0, MAX_LINES).map((finding) => describeFinding(context, finding));
  if (findings.length > MAX_LINES) lines.push(`and ${findings.length - MAX_LINES} more`);
  return lines.map((line) => `  ${line}`).join('\n');
}
