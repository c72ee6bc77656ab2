import { groupBy } from '../../control/memoize.ts';
import { PackageSplitterError, shortList, type Warning } from '../../errors/errors.ts';

/** Something that keeps an artifact from running, or may. */
export interface Fault {
  /** Faults with one subject are about one problem, and only the gravest is reported. */
  subject: string;
  problem: string;
  fix: string;
  isSure: boolean;
}

interface FaultReport {
  code: 'NODE_MISMATCH' | 'NOT_GENERATED';
  artifactName: string;
  /** The file that an error points to. */
  file: string;
}

/** Throws for the sure faults, or else gives a warning for the others. */
export function judgeFaults(faults: Fault[], { code, artifactName, file }: FaultReport): Warning[] {
  const gravestFaults = [...groupBy(faults, ({ subject }) => subject).values()].flatMap(
    (group) => group.find(({ isSure }) => isSure) ?? group.slice(0, 1),
  );
  const sureFaults = gravestFaults.filter(({ isSure }) => isSure);
  if (sureFaults.length > 0) {
    const problem = `${artifactName} would not run:\n  ${listProblems(sureFaults)}`;
    throw new PackageSplitterError(code, problem, { file, hint: listFixes(sureFaults) });
  }
  if (gravestFaults.length === 0) return [];
  // The artifact is not named, so that those which share a problem share its warning too.
  const message = `This may fail:\n  ${listProblems(gravestFaults)}\n${listFixes(gravestFaults)}`;
  return [{ code, message }];
}

function listProblems(faults: Fault[]): string {
  return shortList(
    faults.map(({ problem }) => problem),
    '\n  ',
  );
}

function listFixes(faults: Fault[]): string {
  const fixes = new Set(faults.map(({ fix }) => fix));
  return [...fixes, 'To accept a package as it is, list it in trace.allowMissing.'].join(' ');
}
