// Builds the package once for the tests that run it in a process of its own. It is not built into
// dist/, which `npm pack` empties while other tests run.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'tsdown';
import { repository } from '../../scripts/service-example.js';

export default async function setup() {
  const cache = join(repository, 'node_modules', '.cache');
  mkdirSync(cache, { recursive: true });
  const dir = mkdtempSync(join(cache, 'built-'));
  await build({ cwd: repository, outDir: join(dir, 'dist'), dts: false, logLevel: 'error' });
  for (const file of ['package.json', 'schema.json'])
    copyFileSync(join(repository, file), join(dir, file));
  process.env.BUILT_PACKAGE = dir;
  return () => rmSync(dir, { recursive: true, force: true });
}
