import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { readProcess } from '../../../package-manager/list-processes.ts';
import { createRunEnvironment } from './environment.ts';
import { runScene } from './run.fixture.ts';

const START_CHILDREN = `
const { spawn } = require('child_process');
const options = { detached: true, stdio: 'inherit', env: {}, cwd: '/' };
const code = 'process.on("SIGTERM", () => {}); setTimeout(() => {}, 1e5)';
const child = spawn(process.execPath, ['-e', code], options);
child.unref();
console.log(child.pid);`;

test.runIf(process.platform === 'linux').each([
  ['passes', 'true', ''],
  ['fails', 'false', 'exit code 1'],
  ['times out', 'sleep 100', 'did not end within 4000 ms'],
])('no process is left when a command %s', async (_, ending, message) => {
  const starts = ['sleep 100 & echo $!', 'setsid sleep 100 & echo $!', 'node index.js'];
  const { dir, error } = await runScene({
    shipped: { 'index.js': START_CHILDREN },
    run: [...starts.map((start) => `${start} >> '$ROOT/pids'`), ending].join('; '),
    timeout: ending === 'sleep 100' ? 4000 : undefined,
  });
  expect(error).toContain(message);
  const started = readFileSync(join(dir, 'pids'), 'utf8').trim().split('\n').map(Number);
  expect(started.map((pid) => readProcess(pid)?.isZombie ?? true)).toEqual([true, true, true]);
});

test('the environment has no way back to the project', () => {
  const inherited = {
    PATH: ['/repo/tools', '/node_modules/.bin', '.', '', '/yarn', '/usr/bin'].join(delimiter),
    NODE_PATH: '/repo/node_modules',
    INIT_CWD: '/repo',
    BERRY_BIN_FOLDER: '/yarn',
    npm_config_local_prefix: '/repo',
    DATABASE_URL: 'kept',
  };
  const surroundings = { binDirs: ['/copy/bin'], projectDirs: ['/repo'], variables: {} };
  expect(createRunEnvironment(inherited, surroundings)).toEqual({
    PATH: ['/copy/bin', '/usr/bin'].join(delimiter),
    DATABASE_URL: 'kept',
  });
});
