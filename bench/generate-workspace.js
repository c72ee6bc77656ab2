// A made-up workspace, with a lockfile in any manager's format.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const APPS = 20;

/**
 * `size` packages in groups of 50. Each needs up to four others of its group, and one from the
 * first group, which all share. Each app uses a tenth of the groups.
 */
export function generateGraph(size) {
  let state = 1;
  function pick(count) {
    state = (state * 48_271) % 2_147_483_647;
    return state % count;
  }
  const packages = Array.from({ length: size }, (_, index) => {
    const left = 49 - (index % 50);
    const below =
      left === 0
        ? []
        : [1, 1 + pick(left), 1 + pick(left), 1 + pick(left)].map((step) => index + step);
    const needs = [...new Set([...below, ...(index < 50 ? [] : [pick(50)])])];
    return { name: `package-${index}`, needs: needs.map((other) => `package-${other}`).sort() };
  });
  const groups = size / 50;
  const apps = Array.from({ length: APPS }, (_, app) => ({
    name: `app-${app}`,
    needs: Array.from(
      { length: groups / 10 },
      (_, step) => `package-${((Math.floor((app * groups) / APPS) + step) % groups) * 50}`,
    ).sort(),
  }));
  return { packages, apps };
}

export const ranges = (needs) => Object.fromEntries(needs.map((name) => [name, '^1.0.0']));
const lines = (heading, needs, format) =>
  needs.length > 0 ? heading + needs.map(format).join('') : '';
const each = (items, format) => items.map(format).join('\n');

const FORMATS = {
  npm: ({ packages, apps }, hash) => ({
    'package-lock.json': {
      lockfileVersion: 3,
      packages: Object.fromEntries([
        ['', { name: 'root', workspaces: ['apps/*'] }],
        ...apps.map(({ name, needs }) => [
          `apps/${name}`,
          { version: '1.0.0', dependencies: ranges(needs) },
        ]),
        ...apps.map(({ name }) => [
          `node_modules/${name}`,
          { resolved: `apps/${name}`, link: true },
        ]),
        ...packages.map(({ name, needs }) => [
          `node_modules/${name}`,
          { version: '1.0.0', integrity: hash(name), license: 'MIT', dependencies: ranges(needs) },
        ]),
      ]),
    },
  }),
  'Yarn 1': ({ packages }, hash) => ({
    'yarn.lock': `# yarn lockfile v1\n\n${each(
      packages,
      ({ name, needs }) =>
        `${name}@^1.0.0:\n  version "1.0.0"\n  resolved "https://registry.example/${name}/-/${name}-1.0.0.tgz"\n  integrity ${hash(name)}\n` +
        lines('  dependencies:\n', needs, (dependency) => `    ${dependency} "^1.0.0"\n`),
    )}`,
  }),
  'Yarn 4': ({ packages }, hash) => ({
    'yarn.lock': `__metadata:\n  version: 10\n  cacheKey: 10c0\n\n${each(
      packages,
      ({ name, needs }) =>
        `"${name}@npm:^1.0.0":\n  version: 1.0.0\n  resolution: "${name}@npm:1.0.0"\n` +
        lines('  dependencies:\n', needs, (dependency) => `    ${dependency}: "npm:^1.0.0"\n`) +
        `  checksum: 10c0/${Buffer.from(hash(name).slice(7), 'base64').toString('hex')}\n  languageName: node\n  linkType: hard\n`,
    )}`,
  }),
  pnpm: ({ packages, apps }, hash) => ({
    'pnpm-workspace.yaml': 'packages: [apps/*]\ninjectWorkspacePackages: true\n',
    'pnpm-lock.yaml': [
      "lockfileVersion: '9.0'\n\nsettings:\n  autoInstallPeers: true\n  excludeLinksFromLockfile: false\n  injectWorkspacePackages: true\n\nimporters:\n\n  .: {}\n",
      each(apps, ({ name, needs }) =>
        lines(
          `  apps/${name}:\n    dependencies:\n`,
          needs,
          (dependency) =>
            `      ${dependency}:\n        specifier: ^1.0.0\n        version: 1.0.0\n`,
        ),
      ),
      'packages:\n',
      each(
        packages,
        ({ name }) =>
          `  ${name}@1.0.0:\n    resolution: {integrity: ${hash(name)}}\n    engines: {node: '>=18'}\n`,
      ),
      'snapshots:\n',
      each(
        packages,
        ({ name, needs }) =>
          `  ${name}@1.0.0:${lines('\n    dependencies:', needs, (dependency) => `\n      ${dependency}: 1.0.0`) || ' {}'}\n`,
      ),
    ].join('\n'),
  }),
  Bun: ({ packages, apps }, hash) => ({
    'bun.lock': {
      lockfileVersion: 2,
      workspaces: Object.fromEntries([
        ['', { name: 'root' }],
        ...apps.map(({ name, needs }) => [`apps/${name}`, { name, dependencies: ranges(needs) }]),
      ]),
      packages: Object.fromEntries([
        ...apps.map(({ name }) => [name, [`${name}@workspace:apps/${name}`]]),
        ...packages.map(({ name, needs }) => [
          name,
          [`${name}@1.0.0`, '', { dependencies: ranges(needs) }, hash(name)],
        ]),
      ]),
    },
  }),
};

export const formats = Object.keys(FORMATS);

export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(
      join(dir, path),
      typeof content === 'string' ? content : JSON.stringify(content, undefined, 2),
    );
  }
}

/** `hash` gives a package's integrity by its name. */
export function writeWorkspace(dir, graph, format, hash) {
  writeFiles(dir, {
    'package.json': { name: 'root', private: true, workspaces: ['apps/*'] },
    ...FORMATS[format](graph, hash),
  });
  for (const { name, needs } of graph.apps) {
    writeFiles(join(dir, 'apps', name), {
      'package.json': { name, version: '1.0.0', files: ['index.js'], dependencies: ranges(needs) },
      'index.js': needs.map((dependency) => `import '${dependency}';\n`).join(''),
    });
  }
}
