import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Bundle, External } from '../model/bundle.ts';
import { inModules } from '../model/file-tree.ts';
import { declaredEdges } from '../npm/graph.ts';
import { firstSegments, packageNameOf } from '../npm/specifier.ts';
import type { Settings } from '../options/settings.ts';
import type { Context } from '../project/context.ts';
import { findFiles } from '../project/disk.ts';
import { toRegExp } from './resolve/tree-resolver.ts';
import { isScript } from './runtime-files.ts';
import { indexPackageNames, type Scanner } from './scan/scanner.ts';
import { ANY } from './scan/script-scan.ts';

/**
 * Adds the production dependencies that the emitted code names without importing them, as with a
 * driver or a logger's transport. Gives `bundle` itself where there are none.
 */
export async function withNamedPackages(
  { project }: Context,
  bundle: Bundle,
  traced: { bundle: Bundle; settings: Settings }[],
  scanner: Scanner,
): Promise<Bundle> {
  const declared = declaredEdges(project.manifest).map(({ name }) => name);
  const names = indexPackageNames(declared);

  async function namedIn(source: string, given: string[]): Promise<External[]> {
    const { loads, strings } = await scanner.scan(source, { source }, names);
    return [...strings, ...loads.map(({ pattern }) => pattern), ...given].flatMap((text) => {
      const name = firstSegments(text.replace(/^.*node_modules\//, ''));
      const fitting = name.startsWith(ANY)
        ? []
        : declared.filter((one) => toRegExp(name).test(one));
      return fitting.map((request) => ({
        request,
        importer: undefined,
        optional: true,
        esm: false,
      }));
    });
  }

  const entries = [];
  for (const entry of bundle.entries) {
    const options = traced
      .filter((one) => one.bundle.entries.some(({ name }) => name === entry.name))
      .map(({ settings }) => settings.trace);
    const include = options.flatMap((one) => one.include ?? []);
    const included = include.flatMap((glob) =>
      inModules(glob) ? [] : findFiles(glob, { cwd: project.dir, absolute: true }),
    );
    const given = [
      ...options.flatMap(({ dynamic }) => Object.values(dynamic?.resolutions ?? {}).flat()),
      ...include.filter(inModules),
    ];
    const scripts = [
      ...(options.length > 0 ? entry.files : []).map((file) => join(bundle.dir, file)),
      ...included,
    ].filter((file) => isScript(file) && existsSync(file));
    const imported = new Set(entry.externals.map(({ request }) => packageNameOf(request)));
    const found = (await Promise.all(scripts.map((script) => namedIn(script, given)))).flat();
    const more = found.filter(({ request }) => !imported.has(request) && imported.add(request));
    entries.push(more.length > 0 ? { ...entry, externals: [...entry.externals, ...more] } : entry);
  }
  return entries.every((entry, index) => entry === bundle.entries[index])
    ? bundle
    : { ...bundle, entries };
}
