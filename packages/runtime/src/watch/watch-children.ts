import childProcess, { ChildProcess } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, delimiter, isAbsolute, join, resolve } from 'node:path';
import workerThreads from 'node:worker_threads';
import { toPath } from './caller.ts';
import { beforeCall, fieldOf, isObject, observe, stringsIn } from './intercept.ts';
import { isInProject, logCall, logPath, settings } from './log.ts';
import { preloadFlagOf } from './node-options.ts';
import { splitCommands } from './shell-words.ts';

type Environment = Record<string, unknown>;

const SHELL = /^(?:(?:ba|da|z)?sh|cmd(?:\.exe)?)$/i;

/** Passes the watcher on to child processes and workers, and looks at what they are to run. */
export function watchChildren(): void {
  watchSpawn();
  beforeCall(childProcess, 'spawnSync', (args) => onSyncSpawn(args, false));
  beforeCall(childProcess, 'execFileSync', (args) => onSyncSpawn(args, false));
  beforeCall(childProcess, 'execSync', (args) => onSyncSpawn(args, true));
  watchWorkers();
}

/** Every asynchronous way to start a process ends in this method, with its options filled in. */
function watchSpawn(): void {
  const { prototype } = ChildProcess;
  const spawn: unknown = Reflect.get(prototype, 'spawn');
  if (typeof spawn !== 'function') return;
  Reflect.set(prototype, 'spawn', function (this: ChildProcess, options: Environment) {
    observe(() => {
      const env = withWatcher(Object.fromEntries(stringsIn(options.envPairs).map(splitVariable)));
      options.envPairs = Object.entries(env).map(([name, value]) => `${name}=${String(value)}`);
      const [, ...args] = stringsIn(options.args);
      noteProgram([String(options.file), ...args], toPath(options.cwd), env);
    });
    return spawn.call(this, options);
  });
}

/** The list of arguments is optional, so the options come second or third. */
function onSyncSpawn(args: unknown[], isShellLine: boolean): void {
  const optionsIndex = !isShellLine && (Array.isArray(args[1]) || !args[1]) ? 2 : 1;
  const options = args[optionsIndex] ?? {};
  if (!isObject(options)) return;
  const env = withWatcher(fieldOf(options, 'env') ?? process.env);
  args[optionsIndex] = { ...options, env };

  const words = [...stringsIn(args[0]), ...stringsIn(args[1])];
  const usesShell = isShellLine || Boolean(fieldOf(options, 'shell'));
  const cwd = toPath(fieldOf(options, 'cwd'));
  noteProgram(usesShell ? ['sh', '-c', words.join(' ')] : words, cwd, env);
}

function watchWorkers(): void {
  const watchedWorker = new Proxy(workerThreads.Worker, {
    construct(target, args, newTarget) {
      observe(() => {
        const [file, options] = args;
        const env = options?.env ?? process.env;
        // `env` may also be the symbol SHARE_ENV.
        if (isObject(env)) args[1] = { ...options, env: withWatcher(env) };
        if (!options?.eval) logPath('read', file);
      });
      return Reflect.construct(target, args, newTarget);
    },
  });
  Reflect.set(workerThreads, 'Worker', watchedWorker);
}

function withWatcher(givenEnv: unknown): Environment {
  const env: Environment = {};
  // Node passes on inherited properties too.
  if (isObject(givenEnv)) for (const name in givenEnv) env[name] = fieldOf(givenEnv, name);
  env[settings.marker] = '1';
  const flag = preloadFlagOf(__filename);
  const flags = String(env.NODE_OPTIONS ?? '');
  return flags.includes(flag) ? env : { ...env, NODE_OPTIONS: `${flag} ${flags}`.trim() };
}

/** On Windows, a variable's name may start with `=`. */
function splitVariable(pair: string): [string, string] {
  const index = pair.indexOf('=', 1);
  return [pair.slice(0, index), pair.slice(index + 1)];
}

function noteProgram(words: string[], cwd: string | undefined, env: Environment): void {
  const [program = '', ...args] = words;
  if (cwd) logPath('check', cwd);
  if (SHELL.test(basename(program)) && /^[-/]c$/.test(args.at(-2) ?? '')) {
    for (const command of splitCommands(args.at(-1) ?? '')) noteProgram(command, cwd, env);
    return;
  }
  if (program === basename(program)) {
    if (!isOnPath(program, env)) logCall({ action: 'run', subject: program });
  } else if (program !== process.execPath) {
    logPath('read', cwd ? resolve(cwd, program) : program);
  }
  for (const subject of args.filter((arg) => isAbsolute(arg) && isInProject(arg)))
    logCall({ action: 'reach', subject });
}

function isOnPath(program: string, env: Environment): boolean {
  const extensions = process.platform === 'win32' ? ['', '.exe', '.cmd', '.bat'] : [''];
  return String(env.PATH ?? env.Path ?? process.env.PATH)
    .split(delimiter)
    .some((dir) => extensions.some((extension) => existsSync(join(dir, program + extension))));
}
