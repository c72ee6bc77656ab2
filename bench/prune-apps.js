// Run as a process of its own: reads the workspace and prunes its lockfile for each app in turn.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [core, root] = process.argv.slice(2);
const { generateAssets, readProject, resolveSettings } = await import(pathToFileURL(core));
const host = { log() {}, warn() {}, progress() {}, watch() {} };
const settings = resolveSettings({ modules: 'none' });

const times = [];
for (const app of readdirSync(join(root, 'apps'))) {
  const dir = join(root, 'apps', app);
  const needs = Object.keys(
    JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).dependencies,
  );
  const externals = needs.map((request) => ({
    request,
    importer: join(dir, 'index.js'),
    optional: false,
    esm: true,
  }));
  const entry = { name: 'index', file: 'index.js', files: ['index.js'], externals };
  const bundle = { dir: join(dir, 'dist'), type: 'module', entries: [entry], files: entry.files };

  const start = performance.now();
  const project = await readProject(dir, settings, host);
  const assets = await generateAssets({ project, settings, host, bundle });
  times.push(performance.now() - start);

  const lockfile = [...assets].find(([path]) => /lock/.test(path))[1];
  const kept = new Set(lockfile.match(/package-\d+/g)).size;
  if (kept < needs.length * 50 || kept > (needs.length + 1) * 50)
    throw new Error(`${app} got ${kept} packages`);
}
console.log(JSON.stringify(times));
