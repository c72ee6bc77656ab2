import { posix } from 'node:path';
import { isRecord } from '../../../encoding/json.ts';
import { UNCOMPILED_SOURCE } from '../../../files/entry-files.ts';
import { listIn, recordIn, type Manifest } from '../../../npm/manifest.ts';
import { resolveConditionalTargets } from '../../../npm/package-exports.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { isDeclaration, isTypeScriptSource } from '../codebase/paths.ts';
import { withDeclaration } from './module-files.ts';
import { findBuiltFile } from './workspace-files.ts';

/** Drops the targets in `exports` that are TypeScript sources, and any conditions left empty. */
export function withoutSourceTargets(exports: unknown): unknown {
  if (Array.isArray(exports))
    return exports.map(withoutSourceTargets).filter((target) => target !== undefined);
  if (isRecord(exports)) {
    const keptEntries = Object.entries(exports)
      .map(([key, target]) => [key, withoutSourceTargets(target)])
      .filter(([, target]) => target !== undefined);
    return keptEntries.length > 0 ? Object.fromEntries(keptEntries) : undefined;
  }
  return typeof exports === 'string' && isTypeScriptSource(exports) ? undefined : exports;
}

/**
 * Finds a script and its declarations for each subpath of the project. `main`, `types` and
 * `typesVersions` are generated from them, for tools that do not read `exports`.
 */
export function findWorkspaceEntries(
  codebase: Codebase,
  manifest: Manifest,
  keptExports: unknown,
): Map<string, string[]> {
  const mainFiles = findMainFiles(codebase, manifest);
  const entries = new Map<string, string[]>();
  for (const subpath of plainSubpathsOf(keptExports)) {
    const files = findSubpathFiles(codebase, keptExports, subpath);
    if (files.length > 0 && subpath !== './package.json') entries.set(subpath, files);
  }
  if (mainFiles.length > 0) {
    // `main` and `types` win. With only `types`, the script still has to come from `exports`.
    const exportedFiles = mainFiles.every(isDeclaration) ? (entries.get('.') ?? []) : [];
    entries.set('.', [...new Set([...mainFiles, ...exportedFiles])]);
  }
  return entries;
}

/** The files that `main` and `types` name. Without `exports`, `main` defaults to the index. */
function findMainFiles(codebase: Codebase, manifest: Manifest): string[] {
  const { main, exports, types = manifest.typings } = manifest;
  const [script] = codebase.resolver().resolve(codebase.projectFolder, './', 'require');
  const usesMain = Boolean(main) || !exports;
  const scriptFiles =
    usesMain && script && !UNCOMPILED_SOURCE.test(script)
      ? withDeclaration(codebase.tree, script)
      : [];
  const declarations = listIn(types)
    .filter((target) => !isTypeScriptSource(target))
    .map((target) => (isDeclaration(target) ? target : `${target}.d.ts`))
    .map((target) => findBuiltFile(codebase, manifest, target));
  return [...scriptFiles, ...declarations];
}

/** The subpaths that are not patterns. If there are none, `exports` may still describe `.`. */
function plainSubpathsOf(exports: unknown): string[] {
  const keys = Object.keys(recordIn(exports));
  const subpaths = keys.filter((key) => key.startsWith('.') && !key.includes('*'));
  return subpaths.length > 0 ? subpaths : ['.'];
}

function findSubpathFiles(codebase: Codebase, exports: unknown, subpath: string): string[] {
  // The target for `require` is preferred to the one for `import`.
  const firstTargetUnder = (condition?: string): string[] =>
    (['require', 'import'] as const)
      .flatMap((by) => resolveConditionalTargets({ exports }, subpath, by, condition))
      .slice(0, 1)
      .map((target) => posix.join(codebase.projectFolder, target));
  const scripts = firstTargetUnder();
  const namedDeclarations = firstTargetUnder('types').filter(isDeclaration);
  const neighbours = scripts.flatMap((script) => withDeclaration(codebase.tree, script));
  return [...new Set([...scripts, ...namedDeclarations, ...neighbours])];
}
