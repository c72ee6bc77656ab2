import { expect, test } from 'vitest';
import { graphOf } from '../../model/plan.ts';
import { resolveSettings } from '../../options/settings.ts';
import { checkTarget } from './check-target.ts';
import { createProject, planFor } from './project.fixture.ts';

const target = { os: 'linux', cpu: 'arm64', libc: 'glibc' };
const madeFor = (cpu) => ({ platform: { os: ['linux'], cpu: [cpu], libc: [] } });

/** Checks a package that has the optional dependencies `names`, of which `locked` are locked. */
async function check(names, locked, { options = {}, native = {}, ...projectFields } = {}) {
  const optionalDependencies = Object.fromEntries(names.map((name) => [name, '^1']));
  const project = createProject({
    manifest: { dependencies: { native: '^1' } },
    packages: { 'native@1.0.0': { optionalDependencies, ...native }, ...locked },
    ...projectFields,
  });
  const plan = await planFor(project, ['native'], options);
  checkTarget(project, graphOf(plan), resolveSettings(options), target);
  return 'accepted';
}

const both = ['bin-linux-x64', 'bin-linux-arm64'];
const onlyX64 = { 'bin-linux-x64@1.0.0': madeFor('x64') };

test("a lockfile that lacks the target's binary is refused", async () => {
  await expect(check(both, onlyX64)).rejects.toThrow(
    '[TARGET_MISMATCH] native@1.0.0 needs bin-linux-arm64 on linux-arm64-glibc, which the lockfile lacks.',
  );
});

test("a lockfile may lack other platforms' binaries", async () => {
  const onlyArm64 = { 'bin-linux-arm64@1.0.0': madeFor('arm64') };
  expect(await check([...both, 'bin-fallback'], onlyArm64)).toBe('accepted');
  expect(await check(['bin-linux-x64', 'bin-linux-arm64-musl'], onlyX64)).toBe('accepted');
});

test('a name with no platform counts only beside a binary for one processor', async () => {
  await expect(check(['bin-linux-x64', 'bin-b'], onlyX64)).rejects.toThrow('needs bin-b on');
  expect(await check(['plain', 'bin-b'], { 'plain@1.0.0': {} })).toBe('accepted');
});

test.each([
  ['the binary is excluded', { options: { includeModules: { forceExclude: ['*-arm64'] } } }],
  ['its dependent is not for the target', { native: madeFor('x64') }],
  ['there is no lockfile', { lockfilePath: undefined }],
])("the target's binary may be missing where %s", async (_case, fields) => {
  expect(await check(both, onlyX64, fields)).toBe('accepted');
});
