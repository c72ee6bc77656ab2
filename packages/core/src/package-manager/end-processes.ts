// Ends a command with all that it has started. Which processes those are is asked of the system at
// the moment, and never taken from a name, a folder, or an id that the command has reported.
import { spawnSync } from 'node:child_process';
import { listProcesses, type ListedProcess } from './list-processes.ts';

/** A process may start another just before it is ended, so the search is repeated. */
const MAX_ROUNDS = 100;
const PAUSE_MS = 10;
/** A signal to 0 goes to our own group, one to -1 to every process, and 1 is the system's. */
const LOWEST_PID = 2;

/** A shell that was started as the leader of a new session. */
export interface StartedCommand {
  pid: number;
  startTime: number | undefined;
  /** The shell has been waited for, so the system may give its id to another process. */
  hasExited: boolean;
  /** The name of an environment variable that only this command was given. */
  marker: string;
}

/** This is synchronous, because it also has to work while our own process exits. */
export function endProcesses(command: StartedCommand): void {
  if (!isEndable(command.pid)) return;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const processes = listProcesses();
    if (!processes) return endRunningShell(command);
    const pids = selectStarted(command, processes);
    // A process shows no environment while it changes its program, so one look is not enough.
    if (pids.length === 0 && round > 0) return;
    for (const pid of pids) kill(pid);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
  }
}

/**
 * The ids of the command's running processes: those of its session, those that left it but have
 * its marker, and whatever one of these is the parent or the leader of.
 */
export function selectStarted(command: StartedCommand, processes: ListedProcess[]): number[] {
  const candidates = processes.filter(
    ({ pid, startTime = Infinity }) => isEndable(pid) && startTime >= (command.startTime ?? 0),
  );
  // An id is not given out again while its session has members. If it has been, none is left.
  const isIdReused = command.hasExited && processes.some(({ pid }) => pid === command.pid);
  const started = new Set(
    candidates.filter(
      (listed) =>
        (listed.leader === command.pid && !isIdReused) || listed.hasVariable(command.marker),
    ),
  );
  for (const { pid } of started) {
    for (const listed of candidates)
      if (listed.parent === pid || listed.leader === pid) started.add(listed);
  }
  return [...started].filter(({ isZombie }) => !isZombie).map(({ pid }) => pid);
}

function isEndable(pid: number): boolean {
  return Number.isInteger(pid) && pid >= LOWEST_PID && pid !== process.pid;
}

/** With no list of processes, the shell's id is known to be the command's only until it exits. */
function endRunningShell({ pid, hasExited }: StartedCommand): void {
  if (hasExited) return;
  if (process.platform === 'win32')
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
  // A negative id stands for the group that the process leads.
  else kill(-pid);
}

function kill(id: number): void {
  try {
    process.kill(id, 'SIGKILL');
  } catch {
    // It has ended meanwhile, or has become another user's.
  }
}
