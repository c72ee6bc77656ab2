import { PACKAGE_MANAGERS, RUNNERS, UTILITIES, WRAPPERS } from './programs.ts';

export interface UnwrappedCommand {
  /** The programs that only pass the command on, such as `cross-env`. */
  wrappers: string[];
  /** The flags that `NODE_OPTIONS` gives to the command. */
  nodeOptions: string[];
  command: string[];
}

/** What a package manager is asked to run. */
export interface ManagerCall {
  /** The folder to run it in. */
  folder: string;
  /** The script or program, and its arguments. */
  words: string[];
  mayBeScript: boolean;
}

const ASSIGNMENT = /^(\w+)=(.*)$/s;
const PROGRAM_IN_BIN = /^(?:.*\/)?node_modules\/\.bin\/|^\/(?:usr\/)?(?:local\/)?bin\//;
const FOLDER_FLAGS = new Set(['--prefix', '--cwd', '--dir', '-C']);
const OTHER_WORKSPACES =
  /^(?:workspaces?|-w|-ws|-r|-F|--(?:workspaces?|filter|recursive)(?:=.*)?)$/;

/** Takes the variables and wrappers off the front of a command. */
export function unwrap(words: string[]): UnwrappedCommand {
  const [first = '', ...args] = words;
  const [, variable, value = ''] = ASSIGNMENT.exec(first) ?? [];
  if (variable !== undefined) {
    const inner = unwrap(args);
    if (variable === 'NODE_OPTIONS') inner.nodeOptions.push(...value.split(/\s+/));
    return inner;
  }
  if (words.length === 0) return { wrappers: [], nodeOptions: [], command: [] };
  // npx takes a version after the name.
  const program = first.replace(PROGRAM_IN_BIN, '').replace(/^([\w-]+)@.*$/, '$1');
  const start = findWrappedCommand(program, args);
  if (start === undefined) return { wrappers: [], nodeOptions: [], command: [program, ...args] };
  const inner = unwrap(args.slice(start));
  return { ...inner, wrappers: [program, ...inner.wrappers] };
}

/** Parses a package manager's arguments. Gives `undefined` if they lead to other workspaces. */
export function parseManagerCall(args: string[]): ManagerCall | undefined {
  const ownArgs = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const folderIndex = ownArgs.findIndex((arg) => FOLDER_FLAGS.has(arg.replace(/=.*/, '')));
  const [, attachedFolder] = /=(.*)/.exec(args[folderIndex] ?? '') ?? [];
  const folder = folderIndex === -1 ? '.' : (attachedFolder ?? args[folderIndex + 1] ?? '.');
  const rest = folderIndex === -1 ? args : args.toSpliced(folderIndex, attachedFolder ? 1 : 2);

  const words = withoutLeadingFlags(rest);
  const [verb = ''] = words;
  if (['exec', 'x', 'dlx'].includes(verb))
    return { folder, words: withoutLeadingFlags(words.slice(1)), mayBeScript: false };
  if (ownArgs.some((arg) => OTHER_WORKSPACES.test(arg)) && verb !== 'node') return undefined;
  const hasVerb = verb === 'run' || verb === 'run-script';
  return {
    folder,
    words: hasVerb ? withoutLeadingFlags(words.slice(1)) : words,
    mayBeScript: true,
  };
}

/** The index in `args` of the command that `program` runs, if it is a wrapper. */
function findWrappedCommand(program: string, args: string[]): number | undefined {
  const valueFlags = WRAPPERS.get(program);
  if (!valueFlags) return findCommandOfUnknownWrapper(program, args);
  if (program.startsWith('dotenv') && args.includes('--')) return args.indexOf('--') + 1;
  const start = args.findIndex(
    (arg, index) => !arg.startsWith('-') && !valueFlags.includes(args[index - 1] ?? ''),
  );
  return start === -1 ? args.length : start;
}

/** Any program that is handed a `node` or `npm` command counts, as in `doppler run -- node .`. */
function findCommandOfUnknownWrapper(program: string, args: string[]): number | undefined {
  if ([RUNNERS, PACKAGE_MANAGERS, UTILITIES].some((names) => names.has(program))) return undefined;
  const start = args.findIndex(
    (arg, index) =>
      (arg === 'node' || PACKAGE_MANAGERS.has(arg)) && !/^-+\w/.test(args[index - 1] ?? ''),
  );
  return start === -1 ? undefined : start;
}

function withoutLeadingFlags(words: string[]): string[] {
  const start = words.findIndex((word) => !word.startsWith('-'));
  return start === -1 ? [] : words.slice(start);
}
