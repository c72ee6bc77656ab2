// Finds the ES modules that are loaded in a way which the artifact's Node does not allow.
import { posix } from 'node:path';
import { compileFunction } from 'node:vm';
import { messageOf } from '../../../errors/errors.ts';
import { readContent } from '../../../files/file-content.ts';
import { packageOfPath } from '../../../files/packages-in-tree.ts';
import { CERTAINTY } from '../../../trace/scan/script-scan.ts';
import type { Fault } from '../fault.ts';
import { describeOrigin, type LoadWalk, type Step } from '../walk-loads.ts';
import { nameOfRuntime, type Runtime } from './runtime.ts';

/** What V8 says of module syntax in a script. Node tells an ES module by the same errors. */
const MODULE_SYNTAX_ERROR = /import statement outside|token 'export'|'import\.meta' outside/;
/** Up to this version, Lambda calls `require` on a handler that is not declared an ES module. */
const LAST_LAMBDA_THAT_REQUIRES = 22;

export function findModuleFormatFaults(walk: LoadWalk, steps: Step[], runtime: Runtime): Fault[] {
  if (runtime.requireModule === 'on' && runtime.detectModule === 'on') return [];
  return steps.flatMap((step) => {
    const { target, certainty } = step;
    if (target === undefined || certainty === CERTAINTY.guarded) return [];
    const kind = moduleKindOf(walk, target);
    if (kind === undefined) return [];
    const isRequired =
      step.by === 'require' || (kind === 'undeclared' && isRequiredHandler(step, runtime));
    if (!isRequired && kind === 'declared') return [];

    const support = isRequired ? runtime.requireModule : runtime.detectModule;
    if (support === 'on') return [];
    const wording = isRequired ? describeRequire(step, runtime) : describeUndeclared(step, runtime);
    const isSure = support === 'off' && certainty === CERTAINTY.always;
    const subject = `${isRequired} ${packageOfPath(target) || target}`;
    return {
      subject,
      problem: wording.problem,
      fix: `${wording.fix} ${offerFlag(wording.flag, runtime)}`.trim(),
      isSure,
    };
  });
}

/** An ES module is `declared` by its extension or its package's `type`. Other files get nothing. */
function moduleKindOf(walk: LoadWalk, path: string): 'declared' | 'undeclared' | undefined {
  if (path.endsWith('.mjs')) return 'declared';
  if (!path.endsWith('.js')) return undefined;
  const { type } = walk.index.scopeOf(posix.dirname(path))?.manifest ?? {};
  if (type === 'module') return 'declared';
  return type === undefined && hasModuleSyntax(walk, path) ? 'undeclared' : undefined;
}

function hasModuleSyntax({ tree, possibleModules }: LoadWalk, path: string): boolean {
  const file = tree.get(path);
  if (!possibleModules.has(path) || !file || 'link' in file) return false;
  try {
    // This only compiles the code, and never runs it.
    compileFunction(readContent(file).toString());
    return false;
  } catch (error) {
    return MODULE_SYNTAX_ERROR.test(messageOf(error));
  }
}

function isRequiredHandler({ from }: Step, { isLambda, major = Infinity }: Runtime): boolean {
  return from === undefined && isLambda && major <= LAST_LAMBDA_THAT_REQUIRES;
}

function describeRequire(step: Step, runtime: Runtime) {
  const load = step.from
    ? `${describeOrigin(step)} requires "${step.request}", which`
    : step.target;
  return {
    problem: `${load} is an ES module, and ${nameOfRuntime(runtime)} does not require those`,
    fix: 'Load it with `import`, bundle it, or use a version of it that is CommonJS.',
    flag: '--experimental-require-module',
  };
}

function describeUndeclared({ target }: Step, runtime: Runtime) {
  return {
    problem: `${target} is an ES module with no "type" that says so, and ${nameOfRuntime(runtime)} does not detect that`,
    fix: 'Set "type": "module" in its package.json, or bundle it.',
    flag: '--experimental-detect-module',
  };
}

/** Neither flag exists before Node 20. */
function offerFlag(flag: string, { major = Infinity }: Runtime): string {
  if (major < 20) return '';
  return `Or put ${flag} in NODE_OPTIONS where it runs, and outside Serverless in node.options too.`;
}
