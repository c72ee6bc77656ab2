import { describe, expect, test } from 'vitest';
import { generateKeys } from '../../../files/secrets.fixture.ts';
import { splitApp, splitFiles, splitSingle } from '../split.fixture.ts';

const { privateKey, publicKey } = generateKeys();
const reading = (path: string): string =>
  `exports.read = (name) => require('fs').readFileSync(require('path').join(__dirname, ${path}));`;

describe('a pattern or a folder', () => {
  const files = {
    '.gitignore': 'notes.json',
    'app/lib/a.js': reading("'..', `${name}.json`"),
    'app/en.json': {},
    'app/notes.json': {},
    'app/google.json': { type: 'service_account', private_key: privateKey },
  };

  test('takes no secret and no ignored file, and says so in one line', async () => {
    const { paths, log, warnings } = await splitApp({ main: 'lib/a.js' }, files);
    expect(paths).toEqual(['en.json', 'lib/a.js']);
    expect(warnings).toEqual([]);
    expect(log).toEqual([
      'left behind: google.json (it may hold credentials); notes.json (git ignores it). ' +
        'Name in `include` what should ship.',
    ]);
  });

  test.for([
    [{ files: ['lib', 'google.json', 'note*'] }, {}],
    [{}, { include: ['google.json', 'notes.json'] }],
  ])('ships those that are named, and says nothing: %j %j', async ([fields, options]) => {
    const split = await splitApp({ main: 'lib/a.js', ...fields }, files, options);
    expect(split.paths).toEqual(['en.json', 'google.json', 'lib/a.js', 'notes.json']);
    expect([...split.log, ...split.warnings]).toEqual([]);
  });

  test.for(['lib', 'lib/*', 'lib/**'])('takes the build that %s ignores', async (rule) => {
    const { paths, log } = await splitApp(
      { main: 'lib/deep/a.js' },
      {
        'app/.gitignore': rule,
        'app/lib/deep/a.js': reading("'../keys'"),
        'app/lib/keys/public.pem': publicKey,
        'app/lib/keys/other.pem': privateKey,
        'app/lib/keys/.env': '',
      },
    );
    expect(paths).toEqual(['lib/deep/a.js', 'lib/keys/public.pem']);
    expect(log.join()).toContain('lib/keys/other.pem, lib/keys/.env (it may');
  });

  test('takes generated code that is loaded, but not an ignored script among others', async () => {
    const { paths } = await splitApp(
      { main: 'a.js' },
      {
        'app/.gitignore': 'generated\nlocal.js',
        'app/a.js': "module.exports = (n) => [require('./generated/' + n), require('./c/' + n)];",
        'app/generated/b.js': '',
        'app/c/default.js': '',
        'app/c/local.js': '',
      },
    );
    expect(paths).toEqual(['a.js', 'c/default.js', 'generated/b.js']);
  });

  test('in `exports` takes the build, and nothing private', async () => {
    const { paths } = await splitApp(
      { exports: { './*': './*' } },
      {
        'app/.gitignore': 'dist\ndumps',
        'app/dist/a.js': '',
        'app/dist/a.css': '',
        'app/dumps/users.sql': '',
        'app/tls.pem': privateKey,
      },
    );
    expect(paths).toEqual(['dist/a.css', 'dist/a.js']);
  });

  test("in a folder's `exports` takes no secret", async () => {
    const files = {
      'src/a/package.json': { exports: { '.': './index.js', './certs/*': './certs/*' } },
      'src/a/index.js': '',
      'src/a/certs/a.pem': publicKey,
      'src/a/certs/b.pem': privateKey,
    };
    const { packages } = await splitFiles(files, { packages: { from: 'src' } });
    expect(packages.a.paths).toEqual(['certs/a.pem', 'index.js']);
  });
});

describe('no file is dropped for its name', () => {
  test('from a folder that is read', async () => {
    const templates = ['.gitignore', 'README.md', 'a.test.js', 'index.ts', 'test/b.js'];
    const { paths, texts, warnings } = await splitSingle({
      'dist/a.js': reading("'templates', name"),
      ...Object.fromEntries(templates.map((name) => [`dist/templates/${name}`, "import 'x';"])),
    });
    expect(paths).toEqual(['a.js', ...templates.map((name) => `templates/${name}`)]);
    expect(texts?.['templates/test/b.js']).toBe("import 'x';");
    expect(warnings).toEqual([]);
  });

  test('from a folder of modules, unless it is a test or cannot be loaded', async () => {
    const { paths } = await splitSingle({
      'dist/a.js': "module.exports = (name) => require('./commands/' + name);",
      'dist/commands/docs/index.js': "require('../../shared'); require('./absent');",
      'dist/commands/docs/index.test.js': "require('vitest');",
      'dist/commands/README.md': '',
      'dist/shared.js': '',
    });
    expect(paths).toEqual(['a.js', 'commands/docs/index.js', 'shared.js']);
  });

  test('and `include` may name the same folders', async () => {
    const files = {
      'app/a.js': `${reading("'templates'")} exports.b = (name) => require('./modules/' + name);`,
      'app/templates/index.ts': '',
      'app/modules/docs/b.js': '',
    };
    const { paths } = await splitApp({ main: 'a.js' }, files, {
      include: ['templates', 'modules'],
    });
    expect(paths).toEqual(['a.js', 'modules/docs/b.js', 'templates/index.ts']);
  });

  test('where a pattern spells out its extension', async () => {
    const files = { 'dist/a.js': reading('`${name}.md`'), 'dist/help.md': '', 'dist/b.ts': '' };
    expect((await splitSingle(files)).paths).toEqual(['a.js', 'help.md']);
  });
});

describe('a secret ships with a warning', () => {
  const files = { 'dist/a.js': '', 'certs/tls.pem': privateKey };

  test('if the code names it', async () => {
    const split = await splitSingle({ 'dist/a.js': reading("'k.pem'"), 'dist/k.pem': privateKey });
    expect(split.paths).toContain('k.pem');
    expect(split.warnings).toMatchObject([{ code: 'SECRET_SHIPPED' }]);
  });

  test("if a folder of `include` holds it, until the package's own `include` names it", async () => {
    const { warnings } = await splitSingle(files, { include: ['certs'] });
    expect(warnings[0]?.message).toContain('a holds certs/tls.pem, which may have credentials');
    const packages = [{ name: 'a', include: ['certs/tls.pem'] }];
    expect((await splitSingle(files, { include: ['certs'], packages })).warnings).toEqual([]);
  });
});
