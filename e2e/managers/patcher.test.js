import { chmodSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { listFiles, tempDir, writeFiles } from '../support/folders.js';
import { toolPath } from '../support/managers.js';
import { createWorkspace } from '../support/workspace.js';

const lines = (word) => Array.from({ length: 9 }, (_, at) => `${word} ${at}\n`).join('');

const BEFORE = {
  'gains-mode.sh': 'echo a\n',
  'deleted.txt': lines('deleted'),
  'moved.txt': lines('moved'),
  'edited-and-moved.txt': lines('edited'),
  'crlf.txt': 'a\r\nb\r\nc\r\n',
  'accents.txt': 'café\nthé\n',
  'no-newline.txt': 'a\nb',
  'gains-newline.txt': 'a\nb',
  'loses-newline.txt': 'a\nb\n',
};
const AFTER = {
  'gains-mode.sh': 'echo a\n',
  'new/program.sh': 'echo new\n',
  'new/moved.txt': lines('moved'),
  'moved-and-edited.txt': `${lines('edited')}more\n`,
  'crlf.txt': 'a\r\nB\r\nc\r\n',
  'accents.txt': 'café\ncrème\n',
  'no-newline.txt': 'a\nB',
  'gains-newline.txt': 'a\nb\n',
  'loses-newline.txt': 'a\nb',
};

/** Has git write the patch from `BEFORE` to `AFTER`, in the form that the manager's users have. */
async function makePatch(manager) {
  const cwd = tempDir();
  const dir = join(cwd, manager === 'npm' ? 'node_modules/dep' : '.');
  // patch-package and Yarn neither write nor apply a rename.
  const renames = manager === 'npm' || manager === 'yarn4' ? '--no-renames' : '--find-renames';
  const env = { GIT_CONFIG_NOSYSTEM: '1', HOME: cwd };
  const git = (...args) => execa('git', args, { cwd, env, stripFinalNewline: false });
  writeFiles(dir, BEFORE);
  await git('init');
  await git('add', '.');
  const oldTree = (await git('write-tree')).stdout.trim();
  for (const path of Object.keys(BEFORE)) rmSync(join(dir, path));
  writeFiles(dir, AFTER);
  for (const path of ['gains-mode.sh', 'new/program.sh']) chmodSync(join(dir, path), 0o755);
  await git('add', '--all');
  return (await git('diff', '--cached', '--full-index', renames, oldTree)).stdout;
}

function describeFiles(dir) {
  const paths = listFiles(dir).filter((path) => /\.(?:sh|txt)$/.test(path));
  return paths.map((path) => ({
    path,
    text: readFileSync(join(dir, path), 'utf8'),
    executable: (statSync(join(dir, path)).mode & 0o100) !== 0,
  }));
}

test.each(['npm', 'pnpm10', 'yarn4', 'bun'])(
  "%s: our patcher gives the files and modes that the project's own does",
  async (manager) => {
    const usesPatchPackage = manager === 'npm';
    const patchPath = 'patches/dep+1.0.0.patch';
    const project = await createWorkspace(manager, {
      bundler: 'rollup',
      packages: { 'dep@1.0.0': { files: BEFORE } },
      root: usesPatchPackage
        ? { scripts: { patch: 'patch-package' } }
        : { patches: { 'dep@1.0.0': patchPath } },
      dependencies: { dep: '1.0.0' },
      files: { [patchPath]: await makePatch(manager) },
    });
    if (usesPatchPackage) {
      await execa(process.execPath, [toolPath('patch-package/index.js')], { cwd: project.root });
    }
    const isHoisted = usesPatchPackage || manager === 'yarn4';
    const expected = describeFiles(
      join(isHoisted ? project.root : project.dir, 'node_modules/dep/'),
    );
    const filesIn = (dir) => describeFiles(join(dir, 'node_modules/dep'));
    expect(expected.map(({ path }) => path)).toEqual(Object.keys(AFTER).toSorted());

    // A copy finds the patch applied. An install without scripts leaves it to our own process.
    for (const options of [{ modules: 'copy' }, { packagerOptions: { ignoreScripts: true } }]) {
      await project.build({ ...options, packager: 'npm' });
      expect(filesIn(project.dist)).toEqual(expected);
    }
    const installed = await project.reinstall(project.dist, 'npm');
    expect(filesIn(installed)).toEqual(expected);
    await execa(process.execPath, ['patches/apply.cjs'], { cwd: installed });
    expect(filesIn(installed)).toEqual(expected);
  },
);
