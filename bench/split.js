// Splits a generated codebase with the CLI, at the usual size and at ten times that.
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { repository } from '../scripts/service-example.js';
import { writeFiles } from './generate-workspace.js';
import { machine, measureScript, printTable, remove, workFolder } from './measure.js';

const MODULES_EACH = 100;

/** Each module has declarations and a source map. One in ten imports an inner file of a sibling. */
function generate(dir, packages) {
  writeFiles(dir, {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: { outDir: 'dist' } },
  });
  for (let pkg = 0; pkg < packages; pkg++) {
    const files = { [`src/p${pkg}/package.json`]: '' };
    for (let at = 0; at < MODULES_EACH; at++) {
      const name = at === 0 ? 'index' : `m${at}`;
      const requests = [
        ...[2 * at + 1, 2 * at + 2]
          .filter((next) => next < MODULES_EACH)
          .map((next) => `./m${next}.js`),
        ...(pkg > 0 && at % 10 === 9 ? [`../p${Math.floor(pkg / 2)}/m${MODULES_EACH - 1}.js`] : []),
      ];
      const imports = requests
        .map((request, index) => `import { size as s${index} } from '${request}';\n`)
        .join('');
      const body = Array.from(
        { length: 20 },
        (_, line) => `export function f${line}(value) { return value * ${line}; }\n`,
      ).join('');
      const code = `${imports}${body}export const size = ${['1', ...requests.map((_, index) => `s${index}`)].join(' + ')};\n`;
      Object.assign(files, {
        [`src/p${pkg}/${name}.ts`]: code,
        [`dist/p${pkg}/${name}.js`]: `${code}//# sourceMappingURL=${name}.js.map\n`,
        [`dist/p${pkg}/${name}.js.map`]: {
          version: 3,
          sources: [`../../src/p${pkg}/${name}.ts`],
          names: [],
          mappings: `AAAA${';AACA'.repeat(22)}`,
        },
        [`dist/p${pkg}/${name}.d.ts`]: `${imports}${body.replaceAll(/function (\w+).*/g, 'declare function $1(value: number): number;')}export declare const size: number;\n`,
      });
    }
    writeFiles(dir, files);
  }
}

console.log(machine);
const rows = [];
for (const packages of [50, 500]) {
  const dir = workFolder();
  generate(dir, packages);
  const { seconds, memory } = await measureScript(
    [join(repository, 'dist/bin.js'), 'split', '--from', 'src'],
    {
      cwd: dir,
      runs: packages > 50 ? 1 : 5,
      before: () => remove(join(dir, 'artifacts'), join(dir, 'node_modules')),
    },
  );
  const consumer = workFolder();
  symlinkSync(join(dir, 'artifacts'), join(consumer, 'node_modules'), 'junction');
  const { stdout } = await execa(
    process.execPath,
    [
      '--preserve-symlinks',
      '-e',
      `import('p${packages - 1}').then(({ size }) => console.log(String(size)))`,
    ],
    { cwd: consumer },
  );
  if (Number(stdout) <= MODULES_EACH) throw new Error(`The last package gave ${stdout}.`);
  const written = readdirSync(join(dir, 'artifacts'), {
    recursive: true,
    withFileTypes: true,
  }).filter((entry) => entry.isFile()).length;
  rows.push([
    packages,
    packages * MODULES_EACH,
    written,
    `${seconds.toFixed(2)} s`,
    `${memory.toFixed(0)} MB`,
  ]);
}
printTable('Splitting, cache empty', [
  ['Packages', 'Modules', 'Files written', 'Time', 'Peak memory'],
  ...rows,
]);
