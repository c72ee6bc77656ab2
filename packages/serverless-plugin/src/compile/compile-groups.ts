import { cpSync, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { folderSignature, inParallel, readFolder, type Bundle } from '@package-splitter/core';
import { isHooked, type Build } from '../prepare/prepare-build.ts';
import { compile } from './run-webpack.ts';
import { entriesOf, type Unit } from '../prepare/function-groups.ts';
import { loadWebpack } from '../prepare/webpack-config.ts';

/** A bundle, and the zips to make of it. */
export interface Compiled {
  bundle: Bundle;
  units: Unit[];
}

/** Compiles. Gives a function that reads the output as other plugins have left it by then. */
export async function compileUnits(build: Build): Promise<() => Compiled[]> {
  const { session, jobs, config, serviceDir } = build;
  if (jobs.length === 0) return () => [];
  const webpack = loadWebpack(serviceDir);
  session.host.progress('Compiling with webpack');
  const limit = config.options.concurrency ?? availableParallelism();
  const compiled = await inParallel(jobs, limit, async ({ config: one, units }) => ({
    bundle: await compile(session, webpack, one),
    units,
  }));
  const [shared] = compiled.filter(({ units }) => units.length > 1).map(asOnDisk);
  if (!shared || !isHooked(build, /webpack:(?:compile:compile|package:packExternalModules)$/))
    return () => compiled.map(asOnDisk);

  // Other plugins look for each function's output in a folder of its own, and may change it there.
  const parts = shared.units.map((unit) => copyPart(shared, unit, join(build.outDir, unit.folder)));
  const signature = (): string => parts.map(({ bundle }) => folderSignature(bundle.dir)).join();
  const before = signature();
  return () => (signature() === before ? [shared] : parts.map(asOnDisk));
}

/** The service's zip has every entry but those of the functions that have their own. */
export function entryNames({ bundle, units }: Compiled, unit: Unit): string[] {
  const namesOf = ({ handlers }: Unit): string[] => Object.keys(entriesOf(handlers));
  const all = bundle.entries.map(({ name }) => name);
  if (units.length === 1) return all;
  const own = namesOf(unit);
  // A config with entries of its own need not name them after the handlers.
  if (unit.alone) return own.every((name) => all.includes(name)) ? own : all;
  const others = units.filter((one) => one !== unit).flatMap(namesOf);
  return all.filter((name) => own.includes(name) || !others.includes(name));
}

function copyPart(shared: Compiled, unit: Unit, dir: string): Compiled {
  const { bundle } = shared;
  const names = entryNames(shared, unit);
  const entries = bundle.entries.filter(({ name }) => names.includes(name));
  const own = new Set(entries.flatMap(({ files }) => files));
  const owned = new Set(bundle.entries.flatMap(({ files }) => files));
  mkdirSync(dir, { recursive: true });
  for (const file of bundle.files.filter((one) => own.has(one) || !owned.has(one)))
    cpSync(join(bundle.dir, file), join(dir, file));
  return { bundle: { ...bundle, dir, entries }, units: [unit] };
}

/** Plugins of webpack and of the framework write files that the compilation does not know. */
function asOnDisk({ bundle, units }: Compiled): Compiled {
  const files = readFolder(bundle.dir).files.flatMap(([path, file]) =>
    'link' in file ? [] : path,
  );
  return { bundle: { ...bundle, files }, units };
}
