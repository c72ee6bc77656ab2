import { expect, test } from 'vitest';
import { parseScript } from './parse-script.ts';
import { ANY, CERTAINTY, CWD, HERE, OWN_NAME } from './script-scan.ts';
import { skim } from './skim.ts';

const APP = { all: new Set<string>(), isApp: true };
const PACKAGE = { ...APP, isApp: false };

async function usesIn(code: string, owner = APP): Promise<string[]> {
  const { paths } = await parseScript('a.js', code, owner);
  if (paths.length > 0) expect(skim(code, owner)).toBeUndefined();
  return paths.map(({ use, pattern }) => `${use} ${pattern}`);
}

test.each([
  ["readFile(join(__dirname, 'data', name));", [`read ${HERE}/data/${ANY}`]],
  ["fs.open(__dirname.concat('/a.txt'));", [`read ${HERE}/a.txt`]],
  ["fs.open(__dirname + '/a.log', 'a');", [`write ${HERE}/a.log`]],
  ["existsSync(new URL('a.txt', import.meta.url));", [`check ${HERE}/a.txt`]],
  ["use(fileURLToPath(new URL('.', import.meta.url)) + 'a.txt');", [`pass ${HERE}/a.txt`]],
  ["use([__dirname, 'a.txt'].join('/'));", [`pass ${HERE}/a.txt`]],
  ["use((0, __webpack_require__(1).resolve)(__dirname, 'a'));", [`pass ${HERE}/a`]],
  ["use(__filename + '.map');", [`pass ${HERE}/${OWN_NAME}.map`]],
  ["use(__filename.replace('.js', '.wasm'));", [`pass ${HERE}`]],
  ['new Worker(__filename);', [`run ${HERE}/${OWN_NAME}`]],
  ['use(import.meta);', [`pass ${HERE}`]],
  ["copyFileSync(__dirname + '/a', __dirname + '/b');", [`read ${HERE}/a`, `write ${HERE}/b`]],
  [
    "import { join as j } from 'node:path'; use(j(__dirname, './a/b.txt'));",
    [`pass ${HERE}/a/b.txt`],
  ],
  ["const base = join(__dirname, 'data'); use(base + '/a.txt');", [`pass ${HERE}/data/a.txt`]],
  ["{ const p = __dirname + '/a'; readFile(p); } { const p = 1; }", [`read ${HERE}/a`]],
  ["export const base = join(__dirname, 'data');", [`export ${HERE}/data`]],
  ["module.exports = { root: resolve(__dirname, '..') };", [`export ${HERE}/..`]],
  ["let base = join(__dirname, 'data'); base = other;", [`pass ${HERE}/data`]],
  ["globSync(['*.sql', '!old'], { cwd: __dirname + '/db' });", [`list ${HERE}/db/*.sql`]],
  ["app.use(express.static(join(process.cwd(), 'public')));", [`list ${CWD}/public`]],
  ["const { resolve } = require('path'); use(resolve('views'));", [`pass ${CWD}/views`]],
  ["exec('node ' + __dirname + '/a.js --fast');", [`run ${HERE}/a.js`]],
  ["spawn('node', ['a.js'], { cwd: __dirname });", [`run ${HERE}/a.js`]],
])('in any code, %j gives %j', async (code, uses) => {
  expect(await usesIn(code, PACKAGE)).toEqual(uses);
  expect(await usesIn(code)).toEqual(uses);
});

test.each([
  ["readFileSync('a.txt');", [`read ${CWD}/a.txt`]],
  ['readFile(`mail/${name}.html`);', [`read ${CWD}/mail/${ANY}.html`]],
  ["readdirSync(join('db', 'seeds'));", [`list ${CWD}/db/seeds`]],
  ["import fg from 'fast-glob'; fg.sync('docs/*.md');", [`list ${CWD}/docs/*.md`]],
  ["res.sendFile('a.html', { root: 'public' });", [`read ${CWD}/public/a.html`]],
  ["execSync('node scripts/a.js --out x');", [`run ${CWD}/scripts/a.js`]],
  ["readFile(join(root, 'mail', 'a.html'));", [`read ${ANY}/mail/a.html`]],
  ["use(join(config.root, 'views'));", [`mention ${ANY}/views`]],
  ["use(ROOT + '/views', `${baseDir}/mail`);", [`mention ${ANY}/views`, `mention ${ANY}/mail`]],
  ["use({ viewsDir: given ?? 'views' });", [`mention ${CWD}/views`]],
  ["use('db/seeds', 'a.graphql', 1);", [`mention ${CWD}/db/seeds`, `mention ${CWD}/a.graphql`]],
  ["use(fromRoot('views', name));", [`mention ${CWD}/views/${ANY}`]],
  ["at('views', 'a.html');", [`mention ${CWD}/views/a.html`, `mention ${CWD}/a.html`]],
  ['readFile(`${root}/a.txt`);', [`read ${ANY}/a.txt`]],
  [
    "use({ apis: ['src/*.yml'], views: './views' });",
    [`mention ${CWD}/src/*.yml`, `mention ${CWD}/views`],
  ],
])("only in the app's code, %j gives %j", async (code, uses) => {
  expect(await usesIn(code)).toEqual(uses);
  expect(await usesIn(code, PACKAGE)).toEqual([]);
});

test.each([
  'const __dirname = dirname(fileURLToPath(import.meta.url));',
  'if (process.argv[1] === __filename) run();',
  "require(__dirname + '/b.js'); require('./a/b.js');",
  "spawn('git', ['status'], { cwd: __dirname });",
  'console.log(`in ${__dirname}`); logger.info({ dir: __dirname });',
  "use(path.relative(__dirname, a), basename(__filename), a.replace(__dirname, ''));",
  "require.resolve('a', { paths: [__dirname] });",
  "Promise.resolve('done'); new Promise((resolve) => resolve('done'));",
  "readFile(name + '.json'); readFile(join(a, b)); readFile('/etc/hosts');",
  "xhr.open('GET', url); pattern.exec('ab');",
  "use({ './a.js': 1 }, 'https://a.test/b.js', '/b.png', '*/*', 'image/*');",
  "on('data'); use({ path: 'admin' }, url + '/docs', `${host}/docs`, list.join('and'));",
])('no file is read in %j', async (code) => {
  expect(await usesIn(code)).toEqual([]);
});

test('a path has the position and certainty of its surest use', async () => {
  const code = "try { readFileSync('a'); } catch {}\nreadFileSync('a');";
  const { paths } = await parseScript('a.js', code, APP);
  expect(paths).toMatchObject([{ line: 2, column: 14, certainty: CERTAINTY.always }]);
});

test('the words of a command may name programs', async () => {
  const { commands } = await parseScript(
    'a.js',
    "execSync('npx tool --fast'); spawn('other');",
    APP,
  );
  expect(commands).toEqual(['npx', 'tool', 'other']);
});
