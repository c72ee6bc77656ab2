// The examples that need no bundler. They install from the public registry.
import { once } from 'node:events';
import { join } from 'node:path';
import { execa } from 'execa';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { repository } from '../../scripts/service-example.js';
import { unzip } from '../support/archives.js';
import { cli, linkPackages } from '../support/built.js';
import { moveAway, packagesIn, readJson, readText } from '../support/folders.js';
import { useManager } from '../support/managers.js';
import { evaluate } from '../support/project.js';
import { usePublicRegistry } from '../support/public-registry.js';

const copyOf = (name) => moveAway(join(repository, 'examples', name));
const npm = (cwd, ...args) => execa('npm', [...args, '--prefer-offline', '--no-audit'], { cwd });

async function buildWithNoWarning(dir, args) {
  const { stdout } = await cli(dir, [...args, '--json'], { reject: true });
  expect(JSON.parse(stdout).warnings).toEqual([]);
}

beforeEach(usePublicRegistry);

test('Lambda: each zip runs, with only its own packages', async () => {
  const dir = copyOf('lambda');
  await npm(dir, 'install');
  linkPackages(dir);
  await buildWithNoWarning(dir, ['pack']);
  const cases = { duration: ['2s', '2000', /^ms@/], slug: ['a b', 'a-b', /^slugify@/] };
  for (const [name, [text, body, dependency]] of Object.entries(cases)) {
    const away = await unzip(join(dir, `artifacts/${name}.zip`));
    const code = `import('./src/${name}.js').then((m) => m.handler({ text: '${text}' })).then((r) => console.log(JSON.stringify(r)))`;
    expect(await evaluate(away, code)).toEqual({ statusCode: 200, body });
    expect(packagesIn(away)).toEqual([expect.stringMatching(dependency)]);
  }
});

test("Docker: the Dockerfile's steps give a server that answers", async () => {
  const dir = copyOf('docker');
  const step = (pattern) => pattern.exec(readText(dir, 'Dockerfile'))[1];
  await useManager('pnpm10')(dir, ['install', '--no-frozen-lockfile']);
  await buildWithNoWarning(dir, step(/exec package-splitter (.*)/).split(' '));
  const [file, ...args] = JSON.parse(step(/CMD (.*)/));
  const cwd = moveAway(join(dir, step(/--from=build \/repo\/(\S+)/)));
  const server = execa(file, args, {
    cwd,
    env: { PORT: '0', HOST: '127.0.0.1', NO_COLOR: '1' },
    reject: false,
  });
  onTestFinished(() => void server.kill());
  const [port] = await once(server.stdout, 'data');
  const response = await fetch(`http://127.0.0.1:${Number(String(port))}/`);
  expect(await response.text()).toBe('Hello, Docker. Back in 1m.');
});

test('Firebase: the upload installs from its lockfile, and the function runs', async () => {
  const dir = copyOf('firebase');
  await npm(dir, 'install');
  await buildWithNoWarning(dir, ['pack', 'functions']);
  const upload = moveAway(join(dir, readJson(dir, 'firebase.json').functions.source), {
    modules: false,
  });
  expect(readJson(upload, 'package.json')).toMatchObject({
    main: 'index.js',
    engines: { node: '20' },
  });
  await npm(upload, 'ci');
  const code = `import('./index.js').then(async (m) => console.log(JSON.stringify(await m.hello.run({ data: 'Ada' }))))`;
  expect(await evaluate(upload, code)).toBe('Hello, Ada. Back in 1m.');
});
