// A codebase of three packages, and the tools that judge what is made of it.
import { join } from 'node:path';
import { execa } from 'execa';
import { repository } from '../../scripts/service-example.js';
import { toolPath } from './managers.js';

export const tsc = (cwd, ...args) =>
  execa(process.execPath, [toolPath('typescript/bin/tsc'), ...args], { cwd });

export const thirdParty = {
  'ranged@1.2.0': { files: { 'index.d.ts': 'export const id: string;' } },
  'wide@3.0.0': { files: { 'index.d.ts': 'export const id: string;' } },
  'tester@1.0.0': { files: { 'index.d.ts': 'export const id: string;' } },
};

export const libraryManifest = {
  private: true,
  license: 'MIT',
  engines: { node: '>=20' },
  dependencies: { ranged: '^1.1.0' },
  peerDependencies: { wide: '>=2 <5' },
  devDependencies: { wide: '3.0.0', tester: '^1.0.0' },
};

export const compilerOptions = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  skipDefaultLibCheck: true,
  rootDir: 'src',
  declaration: true,
};

/**
 * `addon` imports `core`, an inner file of it, a ranged dependency and a wide peer. Its test
 * imports more.
 */
export const librarySources = {
  LICENSE: 'MIT',
  'README.md': '# all',
  'src/core/README.md': '# core',
  'src/core/index.ts':
    "export { count } from './state.js';\nexport type { Shape } from './shape.js';\n",
  'src/core/state.ts': 'let total = 0;\nexport const count = (): number => ++total;\n',
  'src/core/shape.ts': 'export interface Shape { side: number }\n',
  'src/core/unused.ts': 'export const unused = 1;\n',
  'src/addon/index.ts': `import { id as ranged } from 'ranged';
import { id as wide } from 'wide';
import { count } from '../core/state.js';
import type { Shape } from '../core/shape.js';
export const area = (shape: Shape): string => [shape.side ** 2, count(), ranged, wide].join();
export const fail = (): Promise<never> => import('../core/index.js').then(() => { throw new Error('here'); });
`,
  'src/addon/index.test.ts': "import { id } from 'tester';\nexport const used = id;\n",
  'src/kit/index.ts':
    "export * from '../addon/index.js';\nexport const later = () => import('./later.js');\n",
  'src/kit/later.ts': "export const word = 'later';\n",
};

export const listedPackages = [
  { name: '@lib/core', entries: ['core/index.js'] },
  { name: '@lib/addon', entries: ['addon/index.js'], dependsOn: ['@lib/core'] },
  { name: '@lib/kit', entries: ['kit/index.js'], dependsOn: ['@lib/addon'] },
];

/** Throws unless publint and are-the-types-wrong accept a tarball. */
export async function judgeTarball(tarball, { esmOnly = false } = {}) {
  const run = (file, ...args) => execa(join(repository, 'node_modules/.bin', file), args);
  await Promise.all([
    run('publint', '--strict', tarball),
    run(
      'attw',
      tarball,
      '--no-definitely-typed',
      ...(esmOnly ? ['--ignore-rules', 'cjs-resolves-to-esm'] : []),
    ),
  ]);
}
