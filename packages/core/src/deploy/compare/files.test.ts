// Which of the project's files ship because the app's code names them.
import { execSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { writeLink } from '../../project/project.fixture.ts';
import { compareEntry, compareWholePackage, createApp, script } from './compare.fixture.ts';

const VIEWS = {
  'views/a.html': '',
  'views/deep/b.html': '',
  'views/c.txt': '',
  'other/d.html': '',
};
const ALL_VIEWS = ['views/a.html', 'views/c.txt', 'views/deep/b.html'];

describe('an entry', () => {
  test.each([
    ["fs.readFileSync(path.join(__dirname, 'views/a.html'))", ['views/a.html']],
    ["fs.readFileSync('views/a.html')", ['views/a.html']],
    ["fs.readFileSync(path.resolve('views', 'a.html'))", ['views/a.html']],
    ["fs.readdirSync(path.join(process.cwd(), 'views'))", ALL_VIEWS],
    ["serve(path.join(__dirname, 'views'))", ALL_VIEWS],
    [
      'exports.f = (name) => fs.readFileSync(`${__dirname}/views/${name}.html`)',
      ['views/a.html', 'views/deep/b.html'],
    ],
    ["glob(path.join(__dirname, 'views/*.html'))", ['views/a.html']],
    ["glob('views/**/*.html')", ['views/a.html', 'views/deep/b.html']],
    ["exports.f = (root) => fs.readdirSync(path.join(root, 'views'))", ALL_VIEWS],
    ["exports.f = (config) => serve(path.join(config.root, '../views'))", ALL_VIEWS],
    ["serve({ directory: 'views' })", ALL_VIEWS],
    ["process.chdir(path.join(__dirname, 'views'))", ALL_VIEWS],
    ["emit('views')", []],
    ["fs.readFileSync(path.join(__dirname, 'absent.txt'))", []],
  ])('ships what %s leads to', async (code, expected) => {
    const { added, problems } = await compareEntry(
      createApp({ 'index.js': script(code), ...VIEWS }),
    );
    expect({ added, problems }).toEqual({ added: expected, problems: [] });
  });

  test("ships what an ES module's path functions lead to", async () => {
    const code = `
      import { dirname, join } from 'node:path';
      import { fileURLToPath } from 'node:url';
      const here = dirname(fileURLToPath(import.meta.url));
      use(join(here, 'views/a.html'), new URL('./other/', import.meta.url));`;
    const { added } = await compareEntry(
      createApp({ 'index.js': code, ...VIEWS }, { type: 'module' }),
    );
    expect(added).toEqual(['other/d.html', 'views/a.html']);
  });

  test('follows each script that ships, be it loaded, spawned or in a folder', async () => {
    const dir = createApp({
      'index.js': script(`
        child.fork(path.join(__dirname, 'bin/job'));
        autoload(path.join(__dirname, 'routes'));`),
      'bin/job': "#!/usr/bin/env node\nrequire('../lib/for-job');",
      'routes/home.js': "require('../lib/for-route');",
      'lib/for-job.js': '',
      'lib/for-route.js': '',
      'lib/unused.js': '',
    });
    const { added } = await compareEntry(dir);
    expect(added).toEqual(['bin/job', 'lib/for-job.js', 'lib/for-route.js', 'routes/home.js']);
  });

  test('ships a folder whole, with the names that a package would lose', async () => {
    const paths = ['site/README.md', 'site/a.d.ts', 'site/docs/a.md', 'site/test/a.txt'];
    const files = Object.fromEntries(paths.map((path) => [path, '']));
    const dir = createApp({ 'index.js': script("serve(path.join(__dirname, 'site'))"), ...files });
    expect((await compareEntry(dir)).added).toEqual(paths);
  });

  test('does not take the scripts of a public folder for its own', async () => {
    const dir = createApp({
      'index.js': script("serve(path.join(__dirname, 'public'))"),
      'public/page.js': "require('../lib/unused'); import('react');",
      'lib/unused.js': '',
    });
    expect(await compareEntry(dir)).toMatchObject({
      added: ['public/page.js'],
      imports: [],
      problems: [],
    });
  });

  test('ships the package.json that gives a script its module system', async () => {
    const dir = createApp({
      'index.js': "import('./esm/a.js')",
      'esm/a.js': '',
      'esm/package.json': { type: 'module' },
    });
    expect((await compareEntry(dir)).added).toEqual(['esm/a.js', 'esm/package.json']);
  });

  test('ships the other parts of a build that its server names', async () => {
    const dir = createApp({
      '.gitignore': 'dist',
      'index.js': "require('./dist/server/main.js')",
      'dist/server/main.js': "exports.dirs = ['../client/', '../', '../../src/'];",
      'dist/client/logo.svg': '',
      'dist/stats.json': '',
      'src/page.html': '',
    });
    const { added } = await compareEntry(dir);
    expect(added).toEqual(['dist/client/logo.svg', 'dist/server/main.js']);
  });

  test('ships what its settings name, from the working folder or from their own', async () => {
    const dir = createApp({
      'index.js': script("use(path.resolve('config'))"),
      'config/default.json': { page: './views/a.html' },
      'config/production.yml': 'text: ../views/c.txt',
      'config/test.json': { page: './other/d.html' },
      ...VIEWS,
    });
    const { added } = await compareEntry(dir);
    expect(added.filter((path) => !path.startsWith('config/'))).toEqual([
      'views/a.html',
      'views/c.txt',
    ]);
  });

  test('ships what a program in another language may need', async () => {
    const dir = createApp({
      'index.js': script("child.execSync('sh bin/job.sh')"),
      'bin/job.sh': 'python3 tools/main.py < views/a.html',
      'bin/release.sh': '',
      'tools/main.py': 'import lib.part',
      'tools/lib/part.py': '',
      ...VIEWS,
    });
    const { added } = await compareEntry(dir);
    expect(added).toEqual(['bin/job.sh', 'tools/lib/part.py', 'tools/main.py', 'views/a.html']);
  });

  test('keeps the folder that it writes into', async () => {
    const code = script("fs.writeFileSync(path.join(__dirname, 'logs/app.log'), '')");
    const dir = createApp({ 'index.js': code, 'logs/.gitkeep': '', 'logs/old.log': '' });
    expect((await compareEntry(dir)).added).toEqual(['logs/.gitkeep']);
  });

  test('loads the scripts of a folder that it lists with no warning', async () => {
    const code = script("for (const name of fs.readdirSync('commands')) import(toUrl(name));");
    const dir = createApp({ 'index.js': code, 'commands/a.js': '' });
    expect(await compareEntry(dir)).toMatchObject({ added: ['commands/a.js'], problems: [] });
  });

  test('keeps a link within the app, and resolves from its target', async () => {
    const dir = createApp({
      'index.js': "require('./alias/a')",
      'lib/real/a.js': "require('../neighbour')",
      'lib/neighbour.js': '',
    });
    writeLink(dir, 'alias', 'lib/real');
    const { added, comparison } = await compareEntry(dir);
    expect(added).toEqual(['alias', 'lib/neighbour.js', 'lib/real/a.js']);
    expect(comparison.addedFiles.get('alias')).toEqual({ link: 'lib/real' });
  });

  test('ends at a link that leads back up', async () => {
    const dir = createApp({ 'index.js': script("serve(path.join(__dirname, 'views'))"), ...VIEWS });
    writeLink(dir, 'views/deep/up', 'views');
    expect((await compareEntry(dir)).added).toEqual(ALL_VIEWS);
  });
});

describe('secrets and ignored files', () => {
  const files = {
    '.gitignore': 'config/local.json\nconfig/cache\ndist',
    'config/default.json': '{}',
    'config/local.json': '{}',
    'config/cache/a.bin': '',
    'config/prod.env': 'KEY=1',
  };

  test('stay out of a folder that ships, and are listed', async () => {
    const code = script("fs.readdirSync(path.join(__dirname, 'config'))");
    const { added, leftBehind, problems } = await compareEntry(
      createApp({ 'index.js': code, ...files }),
    );
    expect({ added, problems }).toEqual({ added: ['config/default.json'], problems: [] });
    expect(leftBehind.toSorted()).toEqual([
      'ignored config/cache/',
      'ignored config/local.json',
      'secret config/prod.env',
    ]);
  });

  test('give a warning where they are all that a pattern fits', async () => {
    const code = script("exports.f = () => glob(path.join(__dirname, 'config/cache/*.bin'))");
    const { added, problems } = await compareEntry(createApp({ 'index.js': code, ...files }));
    expect(added).toEqual([]);
    expect(problems).toEqual([expect.stringMatching(/^warning NOT_SHIPPED .*git ignores/)]);
  });

  test('stay out where the code only looks for them', async () => {
    const code = script(
      "if (fs.existsSync('config/local.json') || fs.existsSync('config/prod.env')) use();",
    );
    const result = await compareEntry(createApp({ 'index.js': code, ...files }));
    expect(result).toMatchObject({ added: [], problems: [] });
  });

  test("count git's own files among them", async () => {
    const code = script(
      "use({ gitDir: '.git' }); try { fs.readFileSync('.git/config'); } catch {}",
    );
    const result = await compareEntry(createApp({ 'index.js': code, '.git/config': '' }));
    expect(result).toMatchObject({ added: [], problems: [] });
    expect(result.leftBehind.toSorted()).toEqual(['ignored .git/', 'ignored .git/config']);
  });

  test('ship if they are committed all the same', async () => {
    const code = script("fs.readdirSync(path.join(__dirname, 'config'))");
    const dir = createApp({ 'index.js': code, ...files, 'config/cache/b.bin': '' });
    execSync('git init -q && git add --force config/local.json config/cache/a.bin', { cwd: dir });
    const { added } = await compareEntry(dir);
    expect(added).toEqual(['config/cache/a.bin', 'config/default.json', 'config/local.json']);
  });

  test.each([
    [{ port: 80 }, {}, 0],
    [{ botToken: 'a1b2c3d4e5' }, {}, 1],
    [{ botToken: 'a1b2c3d4e5' }, { include: ['config/local.json'] }, 0],
    [{ botToken: 'a1b2c3d4e5' }, { exclude: ['config/local.json'] }, 0],
  ])('that are loaded, as %j with %j, give %i warnings', async (settings, options, count) => {
    const code = "require('./config/local.json')";
    const dir = createApp({ 'index.js': code, ...files, 'config/local.json': settings });
    const { problems } = await compareEntry(dir, options);
    expect(problems).toEqual(Array(count).fill(expect.stringMatching(/SECRET_SHIPPED.*local/)));
  });

  test('ship from a build folder', async () => {
    const code = script("serve(path.join(__dirname, 'dist/client'))");
    const dir = createApp({
      'index.js': code,
      'dist/client/a.css': '',
      'dist/client/.env': 'A=1',
      ...files,
    });
    expect((await compareEntry(dir)).added).toEqual(['dist/client/a.css']);
  });
});

describe('a whole package', () => {
  test('takes all of an ignored build that its code loads a part of', async () => {
    const dir = createApp(
      {
        '.gitignore': 'build\nuploads',
        'server.js': "import('./build/server/index.js')",
        'build/server/index.js': '',
        'build/client/hashed-1a2b.js': '',
        'uploads/photo.png': '',
      },
      { scripts: { start: 'node server.js' } },
    );
    const { added, comparison, problems } = await compareWholePackage(dir);
    expect(
      [...comparison.bundle.files, ...added].filter((path) => path.includes('/')).toSorted(),
    ).toEqual(['build/client/hashed-1a2b.js', 'build/server/index.js']);
    expect(problems).toEqual([]);
  });

  test('takes a file that the code names and "files" forgets', async () => {
    const code = script("fs.readFileSync(path.join(__dirname, 'views/a.html'))");
    const dir = createApp(
      { 'index.js': code, ...VIEWS },
      { main: 'index.js', files: ['index.js'] },
    );
    expect((await compareWholePackage(dir)).added).toEqual(['views/a.html']);
  });

  test('adds nothing to a folder of which "files" has chosen a part', async () => {
    const code = script("serve(path.join(__dirname, 'views'))");
    const manifest = { main: 'index.js', files: ['index.js', 'views/a.html'] };
    expect(
      (await compareWholePackage(createApp({ 'index.js': code, ...VIEWS }, manifest))).added,
    ).toEqual([]);
  });
});
