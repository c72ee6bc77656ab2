import { expect, test } from 'vitest';
import { createFolder } from '../project/project.fixture.ts';
import { run, type RunOptions } from './run.ts';

const failure = { code: 'INSTALL_FAILED', file: 'package.json', hint: 'Try again.' } as const;

function runScript(script: string, options: Partial<RunOptions> = {}): Promise<string> {
  const command = { file: process.execPath, args: ['-e', script], label: 'tool' };
  return run(command, { cwd: createFolder(), env: {}, config: [], failure, ...options });
}

test('a failure shows the last 60 lines, without colours or secrets', async () => {
  const script = `
    for (let line = 1; line <= 60; line++) console.log('line ' + line);
    console.log('\\x1b[31mrefused hunter2');
    process.exitCode = 3;`;
  await expect(runScript(script, { config: ['_authToken=hunter2'] })).rejects.toThrow(
    /^\[INSTALL_FAILED] `tool` failed in .* \(exit code 3\):\nline 2\n[^]*\nrefused \*\*\*\n/,
  );
});

test('a failure that the caller accepts gives its output', async () => {
  const script = 'process.stdin.pipe(process.stdout); process.exitCode = 1;';
  const accept = (_stdout: string, exitCode: number | undefined) => exitCode === 1;
  expect(await runScript(script, { input: 'echoed', accept })).toBe('echoed');
});

test('a program that is not on the PATH has an error of its own', async () => {
  const cwd = createFolder();
  const running = run({ file: 'tool', args: [] }, { cwd, env: { PATH: cwd }, config: [], failure });
  await expect(running).rejects.toMatchObject({
    code: 'PACKAGE_MANAGER_NOT_FOUND',
    hint: "Install tool, or set modules: 'none' and install where the artifact runs.",
  });
});
