/** What the arguments of Node, or of a program that stands in for it, refer to. */
export interface RunnerArguments {
  /** The requests of `--require`, `--import` and `--loader`. */
  preloads: string[];
  /** The files of `--env-file`, without which Node does not start. */
  envFiles: string[];
  /** The script is the first of these that exists. All but the last may be the value of a flag. */
  candidates: string[];
  /** The arguments that follow the last candidate. */
  rest: string[];
}

const PRELOAD_FLAGS = new Set(['-r', '--require', '--import', '--loader', '--experimental-loader']);
const NO_SCRIPT_FLAGS = new Set(['-e', '--eval', '-p', '--print', '--test']);
const NODE_VALUE_FLAGS = new Set(['-C', '--conditions', '--watch-path', '--env-file-if-exists']);
/** The flags of nodemon, ts-node, tsx and babel-node that take a value. */
const TOOL_VALUE_FLAGS = new Set(
  '-w --watch -e --ext -i --ignore -d --delay --config -P --project --tsconfig'.split(' '),
);
/** What follows such a flag is written or watched, or is no path, as with `--log logs/app.log`. */
const NOT_INPUT_FLAG =
  /^-(?:[oew]$|.*(?:log|out|err|pid|name|cache|te?mp|watch|ignore|exclude|upload|data))/i;

export function parseRunnerArguments(program: string, args: string[]): RunnerArguments {
  const parsed: RunnerArguments = { preloads: [], envFiles: [], candidates: [], rest: [] };
  const isTool = program !== 'node' && program !== 'bun';
  const queue = program === 'tsx' && args[0] === 'watch' ? args.slice(1) : [...args];
  let followsUnknownFlag = false;
  for (let arg = queue.shift(); arg !== undefined; arg = queue.shift()) {
    if (!arg.startsWith('-')) {
      parsed.candidates.push(arg);
      const mayBeValue = followsUnknownFlag && !/\/|\.[cm]?[jt]sx?$/.test(arg);
      if (!mayBeValue) return { ...parsed, rest: queue };
      followsUnknownFlag = false;
      continue;
    }
    const [flag, attachedValue] = splitFlag(arg);
    const takeValue = (): string => attachedValue ?? queue.shift() ?? '';
    followsUnknownFlag = false;
    if (PRELOAD_FLAGS.has(flag)) parsed.preloads.push(takeValue());
    else if (flag === '--env-file') parsed.envFiles.push(takeValue());
    else if (NODE_VALUE_FLAGS.has(flag) || (isTool && TOOL_VALUE_FLAGS.has(flag))) takeValue();
    else if (NO_SCRIPT_FLAGS.has(flag)) break;
    else followsUnknownFlag = attachedValue === undefined;
  }
  return parsed;
}

/** The arguments of a launcher, and the values of its flags, that may name what it reads. */
export function parseLauncherArguments(args: string[]): string[] {
  return args.flatMap((arg, index) => {
    if (arg.startsWith('-')) {
      const [flag, value] = splitFlag(arg);
      return value === undefined || NOT_INPUT_FLAG.test(flag) ? [] : [value];
    }
    const [previousFlag, previousValue] = splitFlag(args[index - 1] ?? '');
    return previousValue === undefined && NOT_INPUT_FLAG.test(previousFlag) ? [] : [arg];
  });
}

function splitFlag(arg: string): [flag: string, value: string | undefined] {
  const end = arg.indexOf('=');
  return end === -1 ? [arg, undefined] : [arg.slice(0, end), arg.slice(end + 1)];
}
