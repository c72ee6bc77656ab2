import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

/** Positions in /proc/<pid>/stat, counted from the field after the program's name. */
const STAT_FIELDS = { state: 0, parent: 1, session: 3, startTime: 19 };
const PS_LINE = /^ *(\d+) +(\d+) +(\d+) +(\S+) +(.*)$/gm;
const PS_MAX_BYTES = 256 * 1024 * 1024;

export interface ListedProcess {
  pid: number;
  parent: number;
  /** The process that began its session, or on macOS its group. That one may be gone. */
  leader: number;
  /** In ticks since the machine started. Only Linux gives it. */
  startTime: number | undefined;
  /** It has ended, and only waits for its parent to notice. */
  isZombie: boolean;
  /** Whether it was started with an environment variable of that name. */
  hasVariable(name: string): boolean;
}

/** Gives `undefined` where the system does not say which processes there are. */
export function listProcesses(): ListedProcess[] | undefined {
  if (process.platform === 'darwin') {
    const args = ['-A', '-E', '-ww', '-o', 'pid=,ppid=,pgid=,stat=,command='];
    const ps = spawnSync('/bin/ps', args, { encoding: 'utf8', maxBuffer: PS_MAX_BYTES });
    return ps.status === 0 ? parsePsOutput(ps.stdout) : undefined;
  }
  // The /proc of another namespace has other ids, which would stand for the wrong processes here.
  const ownStat = process.platform === 'linux' ? readProcFile('self', 'stat') : '';
  if (Number.parseInt(ownStat, 10) !== process.pid) return undefined;
  return readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .flatMap((name) => readProcess(Number(name)) ?? []);
}

/** Gives `undefined` if the process is gone, or if this is not Linux. */
export function readProcess(pid: number): ListedProcess | undefined {
  const stat = readProcFile(pid, 'stat');
  if (stat === '') return undefined;
  // The name is in brackets, and may itself hold brackets and spaces.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return {
    pid,
    parent: Number(fields[STAT_FIELDS.parent]),
    leader: Number(fields[STAT_FIELDS.session]),
    startTime: Number(fields[STAT_FIELDS.startTime]),
    isZombie: fields[STAT_FIELDS.state] === 'Z',
    hasVariable: (name) => `\0${readProcFile(pid, 'environ')}`.includes(`\0${name}=`),
  };
}

/** With `-E`, the last column has the environment after the arguments. */
export function parsePsOutput(output: string): ListedProcess[] {
  return [...output.matchAll(PS_LINE)].map(([, pid, parent, group, state = '', words = '']) => ({
    pid: Number(pid),
    parent: Number(parent),
    leader: Number(group),
    startTime: undefined,
    isZombie: state.startsWith('Z'),
    hasVariable: (name) => words.includes(` ${name}=`),
  }));
}

/** Any process may end, or turn out to be another user's, while it is looked at. */
function readProcFile(pid: number | 'self', name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}
