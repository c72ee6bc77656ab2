import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Action } from '@package-splitter/runtime/watch/events';
import { escapeGlob } from '../../../encoding/globs.ts';
import { packageOfPath } from '../../../files/packages-in-tree.ts';
import { isIgnored } from '../../../options/settings.ts';
import { relativePath } from '../../../project/disk.ts';
import { isScript } from '../../../trace/runtime-files.ts';
import { leavesArtifact, type Finding } from './finding.ts';
import type { InstalledPackage } from './installed-packages.ts';
import { isExcludedPackage, isExcludedPath, isFolder, type JudgeContext } from './judge-finding.ts';

const VERBS: Record<Action, string> = {
  require: 'loaded',
  import: 'imported',
  read: 'read',
  check: 'looked for',
  write: 'written into',
  run: 'run',
  list: 'sought in a listing',
  reach: 'used',
};

/** One line that says what was missed, who asked for it, and which option ships it. */
export function describeFinding(context: JudgeContext, finding: Finding): string {
  const { action, name, importer, line } = finding;
  const position = line === undefined ? importer : `${importer}:${line}`;
  const asker = importer === undefined ? '' : ` by ${position}`;
  return `${name}, ${VERBS[action]}${asker}: ${adviseOn(context, finding)}`;
}

function adviseOn(context: JudgeContext, finding: Finding): string {
  const { map, settings } = context;
  const { action, path, target, owner } = finding;
  if (action === 'reach')
    return 'the path leads into the project, so make it relative to the code, and ship the file';
  if (isExcludedPackage(settings, finding))
    return `take ${quote(owner?.name ?? '')} out of forceExclude`;
  if (settings.modules === 'trace' && isIgnored(settings.trace, finding.name))
    return 'remove the entry of trace.ignores that matches it';
  if (isExcludedPath(settings, finding)) return 'remove the pattern in exclude that matches it';
  if (path.startsWith('node_modules/') && existsSync(join(map.layerDir, path)))
    return 'it lies in the layer, so use require.resolve, or keep it out of layer.packages';
  if (leavesArtifact(path)) {
    const from = quote(relativePath(map.origin.dir, target));
    const option = `include: [{ from: ${from}, to: … }]`;
    return `it lies outside the artifact, so add ${option}, and have the code look there`;
  }
  if (isFolder(target) && readdirSync(target).length === 0)
    return 'an empty folder does not ship, so have the code create it, or include a file in it';
  return owner && path.startsWith('node_modules/')
    ? adviseOnPackage(context, finding, owner)
    : adviseOnFile(context, finding);
}

function adviseOnPackage(context: JudgeContext, finding: Finding, owner: InstalledPackage): string {
  const { map, settings } = context;
  const { action, path, target } = finding;
  if (settings.modules === 'none') return 'no package ships, so turn on includeModules and modules';
  const folder = action === 'run' ? `node_modules/${owner.name}` : packageOfPath(`${path}/`);
  const pathInPackage = relativePath(owner.dir, target);
  const ending = isFolder(target) ? '/**' : '';
  const glob = `${escapeGlob(join(folder, pathInPackage).replaceAll('\\', '/'))}${ending}`;
  const traceInclude = `trace.include: [${quote(glob)}]`;
  const forceInclude = `includeModules.forceInclude: [${quote(owner.name)}]`;
  const isTraced = settings.modules === 'trace';
  if (!map.tree.has(`${folder}/package.json`)) {
    const needsMoreThanMain = isTraced && finding.name !== owner.name;
    return needsMoreThanMain ? `add ${forceInclude} and ${traceInclude}` : `add ${forceInclude}`;
  }
  const isWorkspacePackage = !owner.dir.includes('node_modules');
  const listInFiles = `list ${quote(pathInPackage)} in the "files" of ${owner.name}`;
  if (isTraced) return `add ${traceInclude}${isWorkspacePackage ? `, and ${listInFiles}` : ''}`;
  if (action === 'run') return `add ${forceInclude}`;
  return isWorkspacePackage ? listInFiles : adviseOnFile(context, finding);
}

function adviseOnFile({ map, settings }: JudgeContext, { path, target }: Finding): string {
  const source = relativePath(map.origin.dir, target);
  if (source !== path) return `add include: [{ from: ${quote(source)}, to: ${quote(path)} }]`;
  // `trace.include` also ships what a script loads in its turn.
  const option = settings.modules === 'trace' && isScript(path) ? 'trace.include' : 'include';
  return `add ${option}: [${quote(option === 'include' ? path : escapeGlob(path))}]`;
}

/** Writes text as a JavaScript string, so that it can be pasted into a config file. */
function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
