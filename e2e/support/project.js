import { join } from 'node:path';
import { execa } from 'execa';
import { expect } from 'vitest';
import { hashesIn } from './archives.js';
import { bundlers } from './bundlers.js';
import { exists, listFiles, moveAway, readJson, readText, tempDir, writeFiles } from './folders.js';
import { managers, useManager } from './managers.js';
import { startRegistry } from './registry.js';

/** Prints each edge below the modules in `roots`, as "parent > name > child". */
const PRINT_EDGES = `
const edges = new Set(), seen = new Set();
const visit = (from, [name, to]) => {
  edges.add(from + ' > ' + name + ' > ' + to.id);
  if (!seen.has(to)) { seen.add(to); for (const edge of to.deps?.() ?? []) visit(to.id, edge); }
};
for (const edge of Object.entries(roots)) visit('app', edge);
console.log(JSON.stringify([...edges].sort()));`;

const integritiesIn = (lockfile) => [
  ...new Set(lockfile.match(/sha512-[\w+/=]+|\b[\da-f]{128}\b/g)),
];

/** CommonJS source that loads these packages and exports them by name. */
export function requiring(...names) {
  return names.map((name) => `exports['${name}'] = require('${name}');\n`).join('');
}

/** Runs code in `dir` with nothing of this process's module paths, and parses what it prints. */
export async function evaluate(dir, code, { node = [process.execPath], NODE_PATH } = {}) {
  const env = { NODE_PATH, NODE_OPTIONS: undefined };
  const { stdout } = await execa(node[0], [...node.slice(1), '-e', code], { cwd: dir, env });
  return JSON.parse(stdout);
}

/** Every dependency edge that Node resolves below what `file` exports. */
export function edgesFrom(dir, file = 'index.js', options = {}) {
  return evaluate(dir, `const roots = require('./${file}');${PRINT_EDGES}`, options);
}

/** What an artifact's entry exports as `result`, run away from its repository. */
export function resultOf(dir, file = 'index.js') {
  const code = `import('./${file}').then(async (m) => console.log(JSON.stringify(await (m.result ?? m.default.result))))`;
  return evaluate(moveAway(dir), code);
}

/**
 * A project installed by a real package manager from a registry of its own.
 * `app` is the folder of the package to build; `manifest` is short for its package.json.
 */
export async function createProject(setup) {
  const {
    manager = 'npm',
    bundler = 'webpack',
    packages,
    manifest,
    files,
    app = '.',
    install = true,
  } = setup;
  const registry = setup.registry ?? (await startRegistry(packages));
  const tool = managers[manager];
  const run = useManager(manager);
  const root = join(tempDir(), setup.folder ?? 'repo');
  const dir = join(root, app);
  if (manifest) writeFiles(dir, { 'package.json': { name: 'app', version: '1.0.0', ...manifest } });
  writeFiles(root, files ?? {});
  writeFiles(root, tool.settings(registry, tempDir(), root));
  const at = (dir) => ({
    root,
    dir,
    dist: join(dir, 'dist'),
    registry,
    sibling: (folder) => at(join(root, folder)),
    lockfile: tool.lockfile,
    run: (...args) => run(root, args),
    install: (...args) => run(root, [...tool.install, ...args]),
    write: (more) => writeFiles(root, more),
    build: (options, more) => bundlers[bundler](dir, { options, ...more }),

    /** Builds by installing, and checks that copying the project's tree gives the same files. */
    async buildBothWays(options, more) {
      await this.build({ ...options, modules: 'copy' }, more);
      const copied = hashesIn(this.dist);
      const result = await this.build({ ...options, modules: 'install' }, more);
      expect(copied).toEqual(hashesIn(this.dist));
      return result;
    },
    manifest: () => readJson(dir, 'dist/package.json'),
    sourceEdges: (file = 'src/index.js', from = dir) => edgesFrom(from, file, { node: tool.node }),

    /** Installs the artifact from its own lockfile elsewhere, which must leave the lockfile as it is. */
    async reinstall(artifact = this.dist, judge = manager) {
      const { lockfile, frozen, settings, withoutAdditions = (text) => text } = managers[judge];
      const away = moveAway(artifact, { modules: false });
      writeFiles(away, settings(registry, tempDir(), away));
      // Bun has no lockfile where there are no dependencies.
      const readLockfile = () => exists(away, lockfile) && readText(away, lockfile);
      const before = readLockfile();
      expect(Boolean(before) || judge === 'bun').toBe(true);
      await useManager(judge)(away, frozen);
      expect(withoutAdditions(readLockfile())).toBe(withoutAdditions(before));
      return away;
    },

    /** The artifact, as shipped and as installed anew, resolves every edge as the source does. */
    async expectSameEdges(expected) {
      const edges = expected ?? (await this.sourceEdges());
      expect(edges.length).toBeGreaterThan(0);
      expect(await edgesFrom(moveAway(this.dist))).toEqual(edges);
      expect(await edgesFrom(await this.reinstall())).toEqual(edges);
      const known = readText(root, tool.lockfile);
      const added = integritiesIn(readText(this.dist, tool.lockfile)).filter(
        (hash) => !known.includes(hash),
      );
      // Only an embedded package has a hash that the project's lockfile lacks.
      expect(added.length).toBeLessThanOrEqual(
        listFiles(this.dist).filter((path) => path.startsWith('vendor/')).length,
      );
      return edges;
    },
  });
  const project = at(dir);
  if (install) await project.install();
  return project;
}

/** Both bundlers with npm and with Yarn 1. */
export const matrix = ['webpack', 'rollup'].flatMap((bundler) =>
  ['npm', 'yarn1'].map((manager) => ({ bundler, manager })),
);

/** A project whose packages, each of which exports its name, are in place without an install. */
export function preinstalledProject(names, files) {
  const dependencies = Object.fromEntries(names.map((name) => [name, '1.0.0']));
  const dir = writeFiles(tempDir(), { 'package.json': { name: 'app', dependencies } });
  for (const name of names) {
    writeFiles(join(dir, 'node_modules', name), {
      'package.json': { name, version: '1.0.0' },
      'index.js': `module.exports = '${name}';`,
    });
  }
  return writeFiles(dir, files);
}
