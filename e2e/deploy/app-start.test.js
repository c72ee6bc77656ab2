// A whole package ships what its start script needs, and starts away from the project.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { pack } from '@package-splitter/core';
import { unzip } from '../support/archives.js';
import { tempDir } from '../support/folders.js';
import { createProject } from '../support/project.js';

async function untar(archive) {
  const dir = tempDir();
  await execa('tar', ['-xzf', archive, '-C', dir]);
  return join(dir, 'package');
}

test('a launcher starts an ignored build, with its preload and links, from each archive', async () => {
  const { dir } = await createProject({
    packages: {
      'launcher@1.0.0': {
        bin: { launch: 'bin/launch' },
        files: {
          'bin/launch': "#!/usr/bin/env node\nrequire(require('path').resolve(process.argv[2]));",
        },
      },
      'setup@1.0.0': { files: { 'config.js': "globalThis.word = 'preloaded';" } },
    },
    manifest: {
      main: 'index.js',
      scripts: { start: "NODE_OPTIONS='-r setup/config' launch build/index.js" },
      dependencies: { launcher: '^1', setup: '^1' },
    },
    files: {
      '.gitignore': 'node_modules\nbuild',
      'build/index.js': "console.log(word, require('inner'), require('../alias.js'));",
      'build/node_modules/.store/inner/index.js': "module.exports = 'inner';",
      'lib/real.js': "module.exports = require('./neighbour.js');",
      'lib/neighbour.js': "module.exports = 'neighbour';",
    },
  });
  symlinkSync('.store/inner', join(dir, 'build/node_modules/inner'));
  symlinkSync('lib/real.js', join(dir, 'alias.js'));

  for (const [options, unpack] of [
    [{ format: 'zip', modules: 'trace' }, unzip],
    [{ format: 'tgz' }, untar],
  ]) {
    const { artifacts, warnings } = await pack({ dir, ...options });
    const cwd = await unpack(artifacts[0].path);
    const { stdout } = await execa('npm', ['start', '--silent'], { cwd });
    expect([stdout, warnings]).toEqual(['preloaded inner neighbour', []]);
  }
});
