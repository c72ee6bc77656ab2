import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { retryWhileHeld } from './retry.ts';

const systemError = (code: string): Error =>
  Object.assign(new Error(code), { code, syscall: 'rename' });

test.for(['EPERM', 'EBUSY', 'EACCES'])('a call that fails with %s is tried again', (code) => {
  let attempts = 0;
  const succeedThirdTime = (): number => {
    if (++attempts < 3) throw systemError(code);
    return attempts;
  };
  expect(retryWhileHeld('a.zip', succeedThirdTime)).toBe(3);
});

test('a hold that lasts is an error that names the file', () => {
  const fail = (): never => {
    throw systemError('EBUSY');
  };
  expect(() => retryWhileHeld('a.zip', fail, { patienceMs: 20 })).toThrow(
    /IO_FAILED.*EBUSY\nFile: a\.zip/,
  );
});

test('any other failure is passed on at once', () => {
  const error = systemError('ENOSPC');
  const fail = (): never => {
    throw error;
  };
  expect(() => retryWhileHeld('a.zip', fail)).toThrow(error);
});

test("loading fs-extra leaves the host's working folder true", () => {
  const script = `
    import { chdir } from 'node:process';
    import { createJiti } from 'jiti';
    const { fsExtra } = await createJiti(import.meta.url).import('./fs-extra.ts');
    fsExtra();
    chdir('..');
    console.log(process.cwd());`;
  const cwd = fileURLToPath(new URL('.', import.meta.url));
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd });
  expect(String(output).trim()).toMatch(/src$/);
});
