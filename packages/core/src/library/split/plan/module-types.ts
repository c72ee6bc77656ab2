import { posix } from 'node:path';
import { groupBy, memoize } from '../../../control/memoize.ts';
import type { ModuleType } from '../../../model/bundle.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { scriptOf } from '../codebase/paths.ts';
import { detectModuleType } from '../codebase/syntax.ts';
import { EMBEDDED_FOLDER, rootOf, type Root } from '../define/roots.ts';

/** The module systems of one package's files. */
export interface ModuleTypes {
  typeOf(path: string): ModuleType;
  /** Some ES modules are known by their syntax alone, so `type: commonjs` would break them. */
  needsSyntaxDetection: boolean;
}

/** The two signs of a file's module system. Each is worked out once for all the packages. */
interface TypeSigns {
  /** The `type` in the nearest package.json. */
  declaredTypeOf(dir: string): ModuleType;
  syntaxTypeOf(path: string): ModuleType | undefined;
}

export function createModuleTypeReader(
  codebase: Codebase,
): (roots: Root[], files: string[]) => ModuleTypes {
  const declaredTypeOf = memoize((dir: string): ModuleType => {
    const hasManifest = dir === '.' || codebase.tree.has(`${dir}/package.json`);
    if (!hasManifest) return declaredTypeOf(posix.dirname(dir));
    return codebase.manifest(dir).type === 'module' ? 'module' : 'commonjs';
  });
  const syntaxTypeOf = memoize((path: string) => detectModuleType(codebase.text(path)));
  const signs: TypeSigns = { declaredTypeOf, syntaxTypeOf };
  return (roots, files) => readModuleTypes(codebase, signs, roots, files);
}

/**
 * A project may be built for both module systems, whatever its `type` says. So a built `.js` file
 * goes by the syntax of the scripts in its folder, then of those in its build, and last by `type`.
 */
function readModuleTypes(
  codebase: Codebase,
  signs: TypeSigns,
  roots: Root[],
  files: string[],
): ModuleTypes {
  const scripts = files.filter((path) => path.endsWith('.js'));
  const scriptsByRoot = groupBy(scripts, (path) => rootOf(roots, path).dir);
  const scriptsByFolder = groupBy(scripts, (path) => posix.dirname(path));
  const typeOfRoot = memoize((dir: string) => syntaxTypeOfGroup(signs, scriptsByRoot.get(dir)));
  const typeOfFolder = memoize((dir: string) => syntaxTypeOfGroup(signs, scriptsByFolder.get(dir)));

  const typeOf = memoize((path: string): ModuleType => {
    const extension = posix.extname(scriptOf(path));
    if (extension === '.mjs') return 'module';
    if (extension === '.cjs') return 'commonjs';
    const root = rootOf(roots, path);
    const folder = posix.dirname(path);
    if (isSourcePackage(codebase, root)) return signs.declaredTypeOf(folder);
    return typeOfFolder(folder) ?? typeOfRoot(root.dir) ?? signs.declaredTypeOf(folder);
  });
  const needsSyntaxDetection = scripts.some(
    (path) => typeOf(path) === 'commonjs' && signs.syntaxTypeOf(path) === 'module',
  );
  return { typeOf, needsSyntaxDetection };
}

/** The files of a package in the repository keep the module system that they have in place. */
function isSourcePackage({ projectFolder }: Codebase, { dir, subfolder }: Root): boolean {
  return dir === projectFolder || dir === '.' || subfolder.startsWith(EMBEDDED_FOLDER);
}

/** A single ES module decides for the group, because CommonJS is only guessed from the text. */
function syntaxTypeOfGroup(signs: TypeSigns, scripts: string[] = []): ModuleType | undefined {
  if (scripts.some((path) => signs.syntaxTypeOf(path) === 'module')) return 'module';
  return scripts.some((path) => signs.syntaxTypeOf(path) === 'commonjs') ? 'commonjs' : undefined;
}

/** The `type` field to write in the package.json of a folder with the given module system. */
export function typeFieldOf(
  type: ModuleType | undefined,
  { needsSyntaxDetection }: ModuleTypes,
): ModuleType | undefined {
  return needsSyntaxDetection && type === 'commonjs' ? undefined : type;
}
