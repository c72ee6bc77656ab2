// Bundled code that reads a file beside its source looks for it beside the bundle. So the file is
// shipped there, or else the build says which package cannot be bundled.
import { dirname, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UNCOMPILED_SOURCE } from '../../files/entry-files.ts';
import { readContent } from '../../files/file-content.ts';
import { isWithin, relativePath } from '../../project/disk.ts';
import { packageDirOf } from '../../project/installed-tree.ts';
import { isNative, isScript } from '../../trace/runtime-files.ts';
import { fixedPrefixOf, HERE, type PathUse } from '../../trace/scan/script-scan.ts';
import { correctSpelling } from './check-spelling.ts';
import { followPath } from './follow-path.ts';
import { LIKELIHOOD } from './likelihood.ts';
import { isVague, planSearch } from './match-files.ts';
import { leavesHome, type Place } from './place.ts';
import { toPathReference, toRelativePattern, type Referrer } from './references.ts';
import { addGap } from './ship-file.ts';
import type { Reference, Script, Walk } from './walk.ts';

const OWN_LOCATION = /__dirname|__filename|import\.meta/;
const SCANNED_SOURCE = /\.[cm]?[jt]s$/;

/** `openPaths` are the paths from the emitted script's own folder that no emitted file answers. */
export async function followBundledReads(
  walk: Walk,
  script: Script,
  openPaths: PathUse[],
): Promise<void> {
  const code = readContent(script.file).toString();
  // webpack replaces `import.meta.url` with the URL of the source file on this machine.
  const hasSourceUrls = code.includes(pathToFileURL(walk.repositoryDir).href);
  if (openPaths.length === 0 && !hasSourceUrls) return;

  const openStarts = openPaths.map(({ pattern }) => fixedPrefixOf(pattern));
  for (const source of walk.bundle.origins?.(script.path) ?? []) {
    if (!SCANNED_SOURCE.test(source) || !OWN_LOCATION.test(walk.readSource(source))) continue;
    const isPinned = hasSourceUrls && code.includes(pathToFileURL(source).href);
    const { paths } = await walk.scanner.scan(source, walk.disk.fileAt(source), walk.appNames);
    // The bundler has dealt with a path that is gone from its output, or has dropped the code.
    const isLeftToRun = ({ pattern }: PathUse): boolean =>
      pattern.startsWith(HERE) &&
      (isPinned || openStarts.some((start) => pattern.startsWith(start)));
    const start = { home: walk.app, location: dirname(source), path: posix.dirname(script.path) };
    for (const pathUse of paths.filter(isLeftToRun)) {
      const reference = toPathReference(referrerOfSource(walk, script, source), pathUse);
      const written = toRelativePattern(pathUse.pattern, source);
      const pattern = correctSpelling(walk, start, { pattern: written }, reference);
      followBundledRead(walk, { start, pattern, isPinned }, reference);
    }
  }
}

function followBundledRead(
  walk: Walk,
  { start, pattern, isPinned }: { start: Place; pattern: string; isPinned: boolean },
  reference: Reference,
): void {
  const search = planSearch(start, pattern);
  const { location, path } = search.folder;
  const kind = walk.disk.kindOf(location);
  if (kind === undefined || reference.use === 'write' || walk.app.files.has(path)) return;
  const isLibrary = packageDirOf(reference.scriptLocation) !== undefined;
  if (isVague(search) && isWithin(location, reference.scriptLocation)) {
    const readsAround = ['read', 'list', 'run'].includes(reference.use) && kind === 'folder';
    if (isLibrary && (readsAround || hasAddon(walk, reference.scriptLocation)))
      addGap(walk, reference, 'bundled', location);
    return;
  }
  if (reference.use === 'run' && UNCOMPILED_SOURCE.test(path)) {
    addGap(walk, reference, 'uncompiled', location);
    return;
  }
  // A library's script or addon needs the rest of its package around it.
  const needsItsPackage =
    isLibrary && (isScript(path) || isNative(path) || path === 'package.json');
  const staysOutside = leavesHome(search.folder) && isLibrary;
  if (isPinned || needsItsPackage || staysOutside) addGap(walk, reference, 'bundled', location);
  // Code such as `../views` is often written for where the bundle lies, and is then followed there.
  else if (!leavesHome(search.folder)) followPath(walk, start, pattern, reference);
}

function hasAddon({ disk }: Walk, source: string): boolean {
  const names = disk.namesIn(packageDirOf(source) ?? dirname(source));
  return names.includes('binding.gyp') || names.includes('prebuilds');
}

/** Tree shaking and lazy modules make it uncertain when a source's code runs. */
function referrerOfSource(walk: Walk, script: Script, source: string): Referrer {
  const packageDir = packageDirOf(source);
  const packageName = packageDir === undefined ? undefined : walk.disk.manifestIn(packageDir)?.name;
  const file = `${packageName ?? '.'}/${relativePath(packageDir ?? walk.app.dir, source)}`;
  const likelihood = Math.min(script.likelihood, LIKELIHOOD.later);
  return { file, packageName, location: source, likelihood, artifactPath: script.path };
}
