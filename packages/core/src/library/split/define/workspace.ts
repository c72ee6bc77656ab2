import { posix } from 'node:path';
import { isRecord } from '../../../encoding/json.ts';
import { notBuilt, readEntryFiles, TYPESCRIPT } from '../../../files/entry-files.ts';
import { withPublishConfig } from '../../../files/published-manifest.ts';
import { listIn, recordIn, stringsIn } from '../../../npm/manifest.ts';
import { conditionalTargets } from '../../../npm/package-exports.ts';
import { invalidOptions } from '../../../options/options-schema.ts';
import { toRegExp } from '../../../trace/resolve/tree-resolver.ts';
import { isRuntimeFile } from '../../../trace/runtime-files.ts';
import { ANY } from '../../../trace/scan/script-scan.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { descriptiveFields } from '../plan/manifest.ts';
import { declarationOf, isDeclaration, pathFrom, unscoped } from '../codebase/paths.ts';
import { inheritedFields } from './listed.ts';
import type { Definition } from './definition.ts';

/** Fields by which other tools than Node find a file. */
const FILE_FIELDS = ['style', 'sass', 'unpkg', 'jsdelivr', 'man', 'react-native'];

/** The project as one package, with the entries and layout that its manifest gives. */
export function defineWorkspace(codebase: Codebase): Definition {
  const { tree, home, absolute } = codebase;
  const manifest = withPublishConfig(codebase.manifest(home));
  const { name, exports: map, main, types = manifest.typings, bin } = manifest;
  if (name === undefined)
    throw invalidOptions([
      'With no `packages`, the project is the package, but its manifest has no name.',
    ]);
  // This refuses a package that is not built.
  readEntryFiles(absolute(home), manifest);
  const existing = (target: string): string => {
    const path = posix.join(home, target);
    if (tree.has(path)) return path;
    throw notBuilt(absolute(home), manifest, [target]);
  };
  const withTypes = (path: string): string[] =>
    [...new Set([path, declarationOf(path)])].filter((one) => tree.has(one));
  const named = listIn([manifest.module, manifest.browser]).map(existing);
  for (const target of listIn(Object.entries(recordIn(manifest.browser)).flat()))
    if (target.startsWith('.')) named.push(...codebase.resolver().resolve(home, target, 'require'));
  for (const target of FILE_FIELDS.flatMap((field) => listIn(manifest[field])))
    if (tree.has(posix.join(home, target))) named.push(posix.join(home, target));

  /** Notes the files of each target, and drops the conditions that lead to sources. */
  function keep(value: unknown): unknown {
    if (Array.isArray(value)) return value.map(keep).filter((one) => one !== undefined);
    if (isRecord(value)) {
      const kept = Object.entries(value)
        .map(([key, one]) => [key, keep(one)])
        .filter(([, one]) => one !== undefined);
      return kept.length > 0 ? Object.fromEntries(kept) : undefined;
    }
    if (typeof value !== 'string' || value === './package.json') return value;
    if (TYPESCRIPT.test(value) && !isDeclaration(value)) return undefined;
    const pattern = toRegExp(posix.join(home, value).replaceAll('*', ANY));
    const files = value.includes('*')
      ? [...tree.keys()].filter(
          (path) =>
            pattern.test(path) &&
            isRuntimeFile(pathFrom(home, path), new Set(['.d.ts', '.d.mts', '.d.cts'])),
        )
      : [existing(value)];
    named.push(...files.flatMap(withTypes));
    return value;
  }
  const keptExports = map ? keep(map) : undefined;
  const [script] = codebase.resolver().resolve(home, './', 'require');
  const declared = listIn(types).filter((path) => isDeclaration(path) || !TYPESCRIPT.test(path));
  const files = [
    ...new Set([
      ...(script && !TYPESCRIPT.test(script) && (main || !map) ? withTypes(script) : []),
      ...declared.map((path) => existing(isDeclaration(path) ? path : `${path}.d.ts`)),
    ]),
  ];
  // `main`, `types` and `typesVersions` are made of these, for tools that do not read `exports`.
  const entries = new Map<string, string[]>();
  const subpaths = Object.keys(recordIn(keptExports)).filter((key) => /^\.[^*]*$/.test(key));
  for (const subpath of subpaths.length > 0 ? subpaths : ['.']) {
    const pick = (condition?: string): string[] =>
      (['require', 'import'] as const)
        .flatMap((by) => conditionalTargets({ exports: keptExports }, subpath, by, condition))
        .slice(0, 1)
        .map((target) => posix.join(home, target));
    const found = new Set([
      ...pick(),
      ...pick('types').filter(isDeclaration),
      ...pick().flatMap(withTypes),
    ]);
    if (found.size > 0 && subpath !== './package.json') entries.set(subpath, [...found]);
  }
  if (files.length > 0)
    entries.set('.', [
      ...new Set([...files, ...(files.every(isDeclaration) ? (entries.get('.') ?? []) : [])]),
    ]);
  const programs = stringsIn(typeof bin === 'string' ? { [unscoped(name)]: bin } : bin) ?? {};
  const { type: _own, ...inherited } = inheritedFields(codebase);
  const { access, registry, tag, provenance } = recordIn(
    manifest.publishConfig ?? inherited.publishConfig,
  );
  const settings = Object.entries({ access, registry, tag, provenance }).filter(
    ([, value]) => value !== undefined,
  );
  return {
    name,
    roots: [{ dir: home, build: '', at: '' }],
    entries,
    bin: Object.fromEntries(Object.entries(programs).map(([key, path]) => [key, existing(path)])),
    keptExports,
    named,
    fields: {
      ...inherited,
      ...descriptiveFields(manifest),
      ...Object.fromEntries(
        ['module', 'browser', 'typesVersions'].map((key) => [key, manifest[key]]),
      ),
      publishConfig: settings.length > 0 ? Object.fromEntries(settings) : undefined,
    },
    dependsOn: [],
    peers: [],
    territory: [],
    folder: home,
    homes: [home, '.'],
    include: [],
    manifestEdits: [],
  };
}
