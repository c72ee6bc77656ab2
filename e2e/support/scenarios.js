import { dirname, join } from 'node:path';

/** A project that depends on these packages, each at 1.0.0 with no dependencies of its own. */
export function projectOf(...names) {
  return {
    packages: Object.fromEntries(names.map((name) => [`${name}@1.0.0`, {}])),
    manifest: { dependencies: Object.fromEntries(names.map((name) => [name, '^1.0.0'])) },
  };
}

/** Two entries and a shared module, which reach packages in every way that code can. */
export const everyKindOfImport = {
  entries: { a: 'src/a.js', b: 'src/b.js' },
  reached: {
    a: ['by-import', 'by-require', 'in-shared', 'in-worker', 're-exported'],
    b: ['in-lazy-chunk', 'in-shared', 'on-demand', 'side-effect'],
  },
  files: {
    'src/a.js': `
      import { Worker } from 'node:worker_threads';
      import * as direct from 'by-import';
      import required from './required.cjs';
      import { shared, other } from './parts/index.js';
      export const start = () => new Worker(new URL('./worker.js', import.meta.url));
      export const result = [direct.id, required.id, shared, other];`,
    'src/b.js': `
      import 'side-effect';
      import { shared } from './parts/shared.js';
      export const result = Promise.all([shared, import('on-demand'), import('./lazy.js')]);`,
    'src/required.cjs': "exports.id = require('by-require').id;",
    'src/worker.js': "import 'in-worker';",
    'src/lazy.js': "export { id } from 'in-lazy-chunk';",
    'src/parts/package.json': { sideEffects: false },
    'src/parts/index.js':
      "export * from './shared.js'; export * from './unused.js'; export { id as other } from 're-exported';",
    'src/parts/shared.js': "import { id } from 'in-shared'; export const shared = id;",
    'src/parts/unused.js': "import { id } from 'shaken-out'; export const unused = id;",
  },

  /** Rollup leaves workers to plugins. This one emits them the way those do. */
  rollup(config) {
    config.treeshake = { moduleSideEffects: (id) => !id.includes('parts') };
    config.plugins.unshift({
      name: 'worker',
      transform(code, id) {
        const url = "new URL('./worker.js', import.meta.url)";
        if (!code.includes(url)) return undefined;
        const reference = this.emitFile({ type: 'chunk', id: join(dirname(id), 'worker.js') });
        return code.replace(url, `new URL(import.meta.ROLLUP_FILE_URL_${reference})`);
      },
    });
  },
};
