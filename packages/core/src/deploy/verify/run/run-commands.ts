// `verify.run`: runs the user's commands in a copy of an artifact, with a watcher inside Node, and
// compares what they looked for in vain with the project.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { remove } from '../../../disk/operations.ts';
import { PackageSplitterError } from '../../../errors/errors.ts';
import { safeText } from '../../../errors/redact.ts';
import { createIgnoreFinder } from '../../../files/git-ignore.ts';
import type { External } from '../../../model/bundle.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Host } from '../../../model/host.ts';
import { DEFAULT_OUT_DIR, type Settings } from '../../../options/settings.ts';
import { redact } from '../../../package-manager/environment.ts';
import { runContained, type CommandResult } from '../../../package-manager/run-contained.ts';
import type { Scratch } from '../../../project/context.ts';
import { isWithin } from '../../../project/disk.ts';
import { packageDirOf } from '../../../project/installed-tree.ts';
import { parseComplaints, shortenOutput } from './command-output.ts';
import { compareRun } from './compare-run.ts';
import type { Finding } from './finding.ts';
import type { JudgeContext } from './judge-finding.ts';
import type { Origin } from './origin.ts';
import { createProjectMap } from './project-map.ts';
import { readEvents } from './read-log.ts';
import { describeForFailure, reportFindings } from './report-findings.ts';
import { writeSandbox, type Sandbox } from './sandbox.ts';

export interface RunRequest {
  scratch: Scratch;
  settings: Settings;
  host: Pick<Host, 'log' | 'warn' | 'progress'>;
  /** What messages call the artifact. */
  name: string;
  /** The file that an error points to. */
  errorFile: string;
  files: FileTree;
  layer: FileTree | undefined;
  /** The files that the code sees, from both the artifact and its layer. */
  tree: FileTree;
  externals: External[];
  /** With no project to compare with, the commands only have to pass. */
  origin: Origin | undefined;
  /** These switch off what the artifact's own Node lacks. */
  nodeFlags?: string[];
}

interface FailedCommand extends CommandResult {
  command: string;
}

/** Artifacts are verified side by side, but their commands may want the same port or database. */
let lastRun: Promise<unknown> = Promise.resolve();

export function runCommands(request: RunRequest): Promise<void> {
  const run = lastRun.then(() => runAndReport(request));
  lastRun = run.catch(() => undefined);
  return run;
}

async function runAndReport(request: RunRequest): Promise<void> {
  const { scratch, files, layer, origin, host, name } = request;
  const sandbox = writeSandbox(scratch, files, layer, origin, request.nodeFlags ?? []);
  const failed = await runUntilFailure(request, sandbox);
  const context = origin && createJudgeContext(request, origin, sandbox);
  const findings = context ? await findMisses(context, sandbox, failed) : [];
  if (failed) {
    const shortened = { ...failed, output: shortenOutput(failed.output, sandbox) };
    throw createFailure(request, shortened, context && describeForFailure(context, findings));
  }
  if (context) reportFindings(host, name, context, findings);
  removeSandbox(sandbox);
}

async function runUntilFailure(
  { settings, host, name }: RunRequest,
  sandbox: Sandbox,
): Promise<FailedCommand | undefined> {
  for (const command of settings.runCommands) {
    host.progress(safeText(`running \`${redact(command)}\` in a copy of ${name}`));
    const result = await runContained(command, {
      cwd: sandbox.artifactDir,
      env: sandbox.env,
      timeout: settings.runTimeout,
      marker: sandbox.marker,
      onFatalSignal: () => removeSandbox(sandbox),
    });
    if (result.failure !== undefined) return { ...result, command };
  }
  return undefined;
}

function removeSandbox({ dir }: Sandbox): void {
  remove(dir);
}

function createJudgeContext(request: RunRequest, origin: Origin, sandbox: Sandbox): JudgeContext {
  const { settings, tree, externals } = request;
  const findIgnored = createIgnoreFinder(origin.root, origin.dir);
  const ofPackages = externals.filter(({ importer }) => importer && packageDirOf(importer));
  return {
    map: createProjectMap(origin, tree, sandbox),
    settings,
    outputDirs: [
      resolve(origin.dir, settings.outDir ?? DEFAULT_OUT_DIR),
      ...origin.codeDirs.filter((dir) => dir !== origin.dir),
    ],
    requestsOfPackages: new Set(ofPackages.map((external) => external.request)),
    isGitIgnored: (path) => findIgnored(path) !== undefined,
  };
}

function findMisses(
  { map, settings }: JudgeContext,
  { logFile, env, artifactDir }: Sandbox,
  failed: FailedCommand | undefined,
): Promise<Finding[]> {
  const complaints = parseComplaints(failed?.output ?? '', artifactDir).filter(
    ({ action, subject }) =>
      action === 'run' || (isWithin(artifactDir, subject) && !existsSync(subject)),
  );
  const events = [...readEvents(logFile), ...complaints];
  const values = Object.values(env).filter((value) => value !== undefined);
  return compareRun(map, events, [...settings.runCommands, ...values]);
}

function createFailure(
  { settings, name, errorFile }: RunRequest,
  { command, failure, timedOut, output }: FailedCommand,
  findings: string | undefined,
): PackageSplitterError {
  const ending = timedOut ? `did not end within ${settings.runTimeout} ms` : `failed (${failure})`;
  const summary = `\`${redact(command)}\` ${ending} in a copy of ${name}${output ? ':' : '.'}`;
  const hints = [
    findings && 'Ship what it lacks, as each line says.',
    timedOut &&
      'Have the command end by itself: start a server with &, and end with a request to it. ' +
        'Or raise verify.timeout (--run-timeout).',
  ];
  const problem = [summary, output, findings].filter(Boolean).join('\n');
  return new PackageSplitterError('VERIFY_FAILED', problem, {
    file: errorFile,
    hint:
      hints.filter(Boolean).join(' ') ||
      'Correct the command or the code, and check that the command passes in the project.',
  });
}
