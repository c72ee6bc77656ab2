// Sets up and checks examples/service, as a user of the packed tarball would.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execa } from 'execa';

export const repository = fileURLToPath(new URL('..', import.meta.url));
const example = join(repository, 'examples', 'service');

/** What each handler returns, by name. */
export const expected = JSON.parse(readFileSync(join(example, 'expected.json'), 'utf8'));

/** Builds and packs Package Splitter into `dir`, and gives the tarball's path. */
export async function packRepository(dir) {
  const { stdout } = await execa('npm', ['pack', '--json', `--pack-destination=${dir}`], {
    cwd: repository,
  });
  return join(dir, JSON.parse(stdout)[0].filename);
}

/** Copies the example to `dir`, and installs it with these further development tools. */
export async function installExample(dir, ...tools) {
  cpSync(example, dir, { recursive: true });
  const flags = ['--save-dev', '--include=dev', '--prefer-offline', '--no-audit', '--no-fund'];
  await execa('npm', ['install', ...flags, ...tools], { cwd: dir });
}

/** Calls the handler in `file` in a process of its own, and gives what it returns. */
export async function callHandler(dir, file) {
  const code = `require('./${file}').handler().then((value) => process.stdout.write(value))`;
  return (await execa(process.execPath, ['-e', code], { cwd: dir, env: { NODE_PATH: undefined } }))
    .stdout;
}
