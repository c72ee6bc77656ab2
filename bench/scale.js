// Time and memory of the CLI on a generated app, at the usual size and at ten times that.
import { join } from 'node:path';
import { execa } from 'execa';
import { repository } from '../scripts/service-example.js';
import { writeFiles } from './generate-workspace.js';
import { machine, measureScript, printTable, remove, workFolder } from './measure.js';

const SIZES = [500, 5000];
const FILES_EACH = 10;

/** An installed app whose packages form a tree. Each exports how many files lie below it. */
function generate(dir, count) {
  const manifest = { name: 'app', version: '1.0.0', dependencies: { p0: '1.0.0' } };
  const packages = { '': manifest };
  for (let at = 0; at < count; at++) {
    const needs = [2 * at + 1, 2 * at + 2].filter((next) => next < count).map((next) => `p${next}`);
    const parts = Array.from({ length: FILES_EACH - 2 }, (_, part) => `./part${part}.js`);
    const fields = {
      version: '1.0.0',
      dependencies: Object.fromEntries(needs.map((name) => [name, '1.0.0'])),
    };
    const loads = [...needs, ...parts].map(
      (request, index) => `const v${index} = require('${request}');\n`,
    );
    const filler = (name) =>
      Array.from(
        { length: 60 },
        (_, line) => `function f${line}() { return '${name} ${at}'; }\n`,
      ).join('');
    packages[`node_modules/p${at}`] = fields;
    writeFiles(join(dir, `node_modules/p${at}`), {
      'package.json': { name: `p${at}`, ...fields },
      'index.js': `${loads.join('')}module.exports = ${loads.map((_, index) => `v${index}`).join(' + ')} + 2;\n`,
      ...Object.fromEntries(parts.map((part) => [part, `${filler(part)}module.exports = 1;\n`])),
    });
  }
  writeFiles(dir, {
    'package.json': manifest,
    'package-lock.json': { lockfileVersion: 3, packages },
    'index.js': "console.log(String(require('p0')));",
  });
}

const commands = {
  '`analyze`': ['analyze'],
  '`pack`, to a folder': ['pack', '--modules', 'copy'],
  '`pack`, to a zip': ['pack', '--modules', 'copy', '--format', 'zip'],
  '`pack --entry`, traced, to a zip': ['pack', '--entry', 'index.js', '--format', 'zip'],
  '`verify` of that zip': ['verify', 'artifacts/app.zip'],
};

console.log(machine);
const rows = Object.keys(commands).map((name) => [name]);
for (const count of SIZES) {
  const dir = workFolder();
  generate(dir, count);
  const empty = () => remove(join(dir, 'artifacts'), join(dir, 'node_modules/.cache'));
  for (const [index, args] of Object.values(commands).entries()) {
    const { seconds, memory } = await measureScript([join(repository, 'dist/bin.js'), ...args], {
      cwd: dir,
      runs: count === SIZES[0] ? 3 : 1,
      before: args[0] === 'pack' ? empty : undefined,
    });
    rows[index].push(`${seconds.toFixed(2)} s`, `${memory.toFixed(0)} MB`);
  }
  const away = workFolder();
  await execa('unzip', ['-q', join(dir, 'artifacts/app.zip'), '-d', away]);
  const { stdout } = await execa(process.execPath, ['index.js'], { cwd: away });
  if (Number(stdout) !== count * FILES_EACH)
    throw new Error(`The artifact counted ${stdout} files.`);
}
const heads = SIZES.flatMap((count) => [`${count * FILES_EACH} files`, 'Peak memory']);
printTable('Ten times the size, cache empty', [['Command', ...heads], ...rows]);
