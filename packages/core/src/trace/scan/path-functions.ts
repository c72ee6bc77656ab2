import type { Callee } from './callees.ts';
import type { PathUse } from './script-scan.ts';

/** What a function does with the paths that it is given. */
export interface PathFunction {
  /** The use of each of its first arguments. */
  uses: PathUse['use'][];
  /** The option that names the folder from which its relative paths start. */
  baseOption?: string;
  /** Other functions have this name too, so a plain string that it is given may be no path. */
  isDoubtful?: boolean;
}

interface Family extends PathFunction {
  /** The names that only such a function has. Each may also end in `Sync`. */
  names: string;
  /** The names that count for certain only in the modules of `owners`. */
  commonNames?: string;
  owners?: RegExp;
}

const FS = /(?:^|[_$-])(?:fs[ep]?|promises)(?:$|[_$/\d-])/i;
const GLOB = /glob|^fg$/i;

const FAMILIES: Family[] = [
  {
    uses: ['read'],
    names: 'readFile|createReadStream|readJson|readJSON|loadEnvFile',
    commonNames: 'open',
    owners: FS,
  },
  { uses: ['read'], names: 'sendFile', baseOption: 'root' },
  { uses: ['read', 'write'], names: 'copyFile', commonNames: 'cp|copy', owners: FS },
  {
    uses: ['list'],
    names: 'readdir|opendir|serveStatic|sirv|useStaticAssets|setBaseViewsDir|static',
  },
  { uses: ['list'], names: 'glob|globby|fastGlob|globStream|globIterate', baseOption: 'cwd' },
  {
    uses: ['check'],
    names: 'existsSync|statSync|lstat|accessSync|pathExists',
    commonNames: 'exists|stat|access',
    owners: FS,
  },
  {
    uses: ['write'],
    names:
      'writeFile|createWriteStream|appendFile|mkdir|mkdirp|mkdtemp|rmdir|rmSync|unlink|rimraf|writeJson|outputFile|outputJson|ensureDir|ensureFile|emptyDir',
    commonNames: 'rm|remove|truncate',
    owners: FS,
  },
  {
    uses: ['run', 'run'],
    names: 'spawn|execSync|execFile|execa|execaNode|execaCommand|execAsync|Worker',
    commonNames: 'exec|fork',
    owners: /child_?process|^cp$|shell|^$/i,
    baseOption: 'cwd',
  },
];

/** The modules that are themselves such a function, with its name in `FAMILIES`. */
const FUNCTION_BY_MODULE = new Map([
  ['serve-static', 'serveStatic'],
  ['koa-static', 'serveStatic'],
  ['sirv', 'sirv'],
  ['cross-spawn', 'spawn'],
  ['execa', 'execa'],
]);
const GLOB_MODULE = /^(?:glob|fast-glob|globby|tinyglobby|tiny-glob)$/;

const FAMILY_BY_NAME = new Map(
  FAMILIES.flatMap((family) =>
    [family.names, family.commonNames ?? []]
      .flat()
      .flatMap((names) => names.split('|'))
      .flatMap((name) => [[name, family] as const, [`${name}Sync`, family] as const]),
  ),
);

/** Matches any code that calls one of the functions, other than through Node's own modules. */
export const FILE_FUNCTION_WORD = new RegExp(
  String.raw`\b(?:${FAMILIES.map(({ names }) => names).join('|')}|exec|fork)(?:Sync)?\)?\(|\bfs\w*\.|glob(?!al)|-static|sirv|cross-spawn|execa`,
);

/** Gives `undefined` for a function that is not known to take paths. */
export function pathFunctionOf(callee: Callee): PathFunction | undefined {
  const name = standardNameOf(callee);
  const family = FAMILY_BY_NAME.get(name);
  if (!family) return undefined;
  const isCommon = family.commonNames?.split('|').includes(name) === true;
  return isCommon && !family.owners?.test(callee.owner) ? { ...family, isDoubtful: true } : family;
}

function standardNameOf({ name, owner }: Callee): string {
  if (GLOB_MODULE.test(owner))
    return /^(?:is|has|escape|unescape|convert)/.test(name) ? name : 'glob';
  if (name === 'sync' && GLOB.test(owner)) return 'glob';
  return FUNCTION_BY_MODULE.get(owner) ?? name;
}
