// A pnpmfile's `readPackage` hook can change any manifest, and the lockfile has only the result.
// We do not run the hook. Its text shows which dependencies it cannot have touched, and for those a
// difference between manifest and lockfile still means that the lockfile is out of date.
import { lazy } from '../../control/memoize.ts';
import { listIn } from '../../npm/manifest.ts';
import type { Repository } from '../lockfile.ts';
import type { PnpmDocument } from './document.ts';
import { projectSettingsOf } from './project-settings.ts';

const DEFAULT_PNPMFILES = ['.pnpmfile.cjs', '.pnpmfile.mjs'];

/** The ways in which code can reach a dependency whose name it does not spell. */
const REACHES_ANY_NAME = [
  // It loads more code or data.
  /\b(?:require|import)\b/,
  // It goes through the names, or builds them.
  /\bObject\.(?:keys|entries)\b|\bfor\s*\([^;)]*\bin\b|\bJSON\.parse\b|\[[^\]\n]*(?:\$\{|\+)/,
  // It drops or replaces a whole section, or joins two of them.
  /\bdelete\s+\w+\.\w*ependencies\s*[;}\n]|ependencies\s*[=:](?!=)(?!\s*\{\s*\.\.\.)/,
  /\.\.\.\w+\.(?:dev|peer|optional)Dependencies/,
];

/** Gives a test for whether a hook may have added, removed or changed a dependency of some name. */
export function createHookTest(
  document: PnpmDocument,
  repository: Repository,
): (name: string) => boolean {
  const getTest = lazy((): ((name: string) => boolean) => {
    const settings = projectSettingsOf(repository);
    const paths = listIn(settings.get('pnpmfile') ?? DEFAULT_PNPMFILES);
    const code = paths.map((path) => repository.script(path) ?? '').join('\n');
    // Version 6 has no checksum, so only the file itself shows that there is a hook.
    if (document.isLegacy) return (name) => mayReach(code, name);
    if (document.fields.pnpmfileChecksum === undefined) return () => false;
    // An .npmrc or a config dependency can bring a pnpmfile that we have not read.
    const isCodeKnown = code.trim() !== '' && settings.get('configDependencies') === undefined;
    return (name) => !isCodeKnown || mayReach(code, name);
  });
  return (name) => getTest()(name);
}

function mayReach(code: string, name: string): boolean {
  const spellsName = code.split(/[^\w@/.-]+/).some((word) => `.${word}`.endsWith(`.${name}`));
  return spellsName || REACHES_ANY_NAME.some((pattern) => pattern.test(code));
}
