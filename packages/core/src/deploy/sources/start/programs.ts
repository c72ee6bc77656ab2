// What is known about the programs that start scripts commonly run.

/** These run the script that is their first argument, and take Node's flags. */
export const RUNNERS = new Set([
  'node',
  'nodemon',
  'node-dev',
  'tsx',
  'ts-node',
  'ts-node-esm',
  'ts-node-dev',
  'babel-node',
  'vite-node',
  'bun',
]);

/** These run the command that follows their flags. Each has its flags that take a value. */
export const WRAPPERS = new Map<string, string[]>([
  ['cross-env', []],
  ['env', ['-u']],
  ['export', []],
  ['exec', []],
  ['nohup', []],
  ['time', []],
  ['dumb-init', []],
  ['tini', []],
  ['npx', ['-p', '--package']],
  ['bunx', ['-p', '--package']],
  ['dotenv', ['-e', '-v', '-c']],
  ['dotenvx', ['-f', '-e']],
  ['env-cmd', ['-f', '--file', '-e', '--environments']],
]);

export const PACKAGE_MANAGERS = new Set(['npm', 'yarn', 'pnpm', 'bun']);
export const SHELLS = new Set(['sh', 'bash', 'dash', 'zsh', 'source', '.']);
/** Each argument of these is the name of a script. */
export const SCRIPT_LISTERS = new Set(['npm-run-all', 'run-s', 'run-p']);

/** The arguments of these are sources and outputs, and not what the app runs. */
export const COMPILERS = new Set(
  'tsc tsup tsdown babel swc esbuild webpack rollup rolldown parcel ncc gulp grunt make'.split(' '),
);

/** The arguments of these are not the app's files either: `mkdir uploads` ships no uploads. */
export const UTILITIES = new Set(
  [
    '[ [[ test true false set unset exit trap wait sleep for case echo printf cat tee ls find',
    'grep sed awk mkdir mkdirp rm rimraf del shx cp mv ln touch chmod chown kill',
    'git curl wget docker docker-compose wait-on eslint prettier',
  ].flatMap((names) => names.split(' ')),
);

/** These set up git hooks or types, or check the package manager. A running app needs none. */
export const CHECKOUT_COMMANDS = new Set([
  'husky',
  'lefthook',
  'simple-git-hooks',
  'only-allow',
  'nuxt prepare',
  'nuxi prepare',
  'nitro prepare',
  'astro sync',
  'svelte-kit sync',
  'true',
  'exit',
]);

/** What a launcher finds by itself, with no argument that names it. */
export interface Convention {
  /** The folders in which the build may be. The first that exists counts, and one has to. */
  builds: string[];
  /** The files and folders that it also uses, if they exist. */
  extras?: string[];
}

export const NEXT_CONFIGS = ['js', 'mjs', 'ts', 'mts'].map((ending) => `next.config.${ending}`);
const NEXT: Convention = { builds: ['.next'], extras: ['public', ...NEXT_CONFIGS] };
const NITRO: Convention = { builds: ['.output'] };

/** Conventions by a program's name, followed by its subcommand if it has any. */
export const CONVENTIONS = new Map<string, Convention>([
  ['next start', NEXT],
  ['blitz start', NEXT],
  // Nuxt 2 builds into .nuxt.
  ['nuxt start', { builds: ['.output', '.nuxt/dist/server'] }],
  ['nuxt preview', NITRO],
  ['nuxi start', NITRO],
  ['nuxi preview', NITRO],
  ['nitro preview', NITRO],
  ['vinxi start', NITRO],
  ['astro preview', { builds: [], extras: ['dist'] }],
  ['vite preview', { builds: [], extras: ['dist', '.output', '.svelte-kit/output'] }],
  ['waku start', { builds: [], extras: ['dist'] }],
  ['strapi start', { builds: [], extras: ['dist', 'build'] }],
  ['keystone start', { builds: ['.keystone'] }],
  ['gatsby serve', { builds: ['public'] }],
  ['docusaurus serve', { builds: [], extras: ['build'] }],
  ['remix-serve', { builds: [], extras: ['public/build'] }],
  ['http-server', { builds: [], extras: ['public'] }],
]);
