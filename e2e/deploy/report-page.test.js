import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { renderPage } from '../../packages/core/src/deploy/report/page.ts';
import { launchBrowser } from '../support/browser.js';

const reportOf = (...artifacts) => ({ generator: 'package-splitter', version: 1, artifacts });
const artifact = (name, rest) => ({
  name,
  path: `artifacts/${name}`,
  size: rest.files.reduce((sum, file) => sum + file.size, 0),
  packages: [],
  duplicates: [],
  misses: [],
  leftBehind: [],
  ...rest,
});
const pkg = (path, ...chain) => {
  const [name, version] = chain.at(-1).split('@');
  const reasons = [{ type: 'import', request: chain[0].split('@')[0], importer: 'src/api.js' }];
  return { path, name, version, size: 0, chain, reasons };
};
const file = (path, size, reason, from, request) => ({ path, size, reason, from, request });

const web = 'node_modules/web';
const report = reportOf(
  artifact('api', {
    packages: [
      pkg(web, 'web@1.0.0'),
      pkg(`${web}/node_modules/ms`, 'web@1.0.0', 'ms@1.0.0'),
      pkg('node_modules/ms', 'ms@2.0.0'),
    ],
    files: [
      file('main.js', 20_000, 'bundle'),
      file(`${web}/index.js`, 10_000, 'import', 'main.js', 'web'),
      file(`${web}/lib/router.js`, 30_000, 'import', `${web}/index.js`, './lib/router'),
      file(`${web}/node_modules/ms/old.js`, 10_000, 'package'),
      file('node_modules/ms/a.js', 15_000, 'import', 'node_modules/ms/b.js', './a'),
      file('node_modules/ms/b.js', 15_000, 'import', 'node_modules/ms/a.js', './b'),
    ],
    duplicates: [{ name: 'ms', versions: ['1.0.0', '2.0.0'] }],
    misses: [{ type: 'dynamic', file: `${web}/index.js`, line: 3, column: 7, text: 'require(x)' }],
    leftBehind: [
      { kind: 'dependency', name: 'pg', reason: 'nothing loads it', hint: 'Force it.' },
      { kind: 'secret', name: '.env', reason: 'it holds a key' },
    ],
  }),
  artifact('worker', { files: [file('worker.js', 0, 'bundle')] }),
);

let browser, folder;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'report-page-'));
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  await rm(folder, { recursive: true, force: true });
});

/** Opens a report from disk. Its test fails if the page logs, throws or requests anything. */
async function visit(data) {
  const path = join(folder, 'report.html');
  await writeFile(path, renderPage(data));
  const url = pathToFileURL(path).href;
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, offline: true });
  const noise = [];
  page.on('console', (message) => noise.push(message.text()));
  page.on('pageerror', (error) => noise.push(error.message));
  page.on('request', (request) => request.isNavigationRequest() || noise.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(noise).toEqual([]);
  });
  await page.goto(url);
  // The map is drawn again once its size is first observed.
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  return {
    page,
    cell: (name) => page.locator(`.cell[aria-label^="${name},"]`),
    texts: (selector) => page.locator(selector).allTextContents(),
    text: (selector) => page.locator(selector).textContent(),
  };
}
const header = { position: { x: 10, y: 8 } };

test('gives each package an area in proportion to its own files, close to a square', async () => {
  const { page, cell } = await visit(report);
  const map = await page.locator('#map').boundingBox();
  const shares = { 'web@1.0.0': 0.4, 'ms@2.0.0': 0.3, 'main.js': 0.2, 'ms@1.0.0': 0.1 };
  for (const [name, share] of Object.entries(shares)) {
    const { width, height } = await cell(name).boundingBox();
    expect((width * height) / (map.width * map.height)).toBeCloseTo(share, 2);
    expect(Math.max(width / height, height / width)).toBeLessThan(3);
  }
});

test('zooms in by click, and back out', async () => {
  const { page, cell, texts } = await visit(report);
  await cell('lib').click(header);
  expect(await texts('#crumbs > *')).toEqual(['api', 'web@1.0.0', 'lib']);
  expect(await texts('.cell .name')).toEqual(['router.js']);
  await page.locator('#crumbs button').first().click();
  expect(await cell('main.js').count()).toBe(1);
});

test('shows the size, reason and chain of what is clicked', async () => {
  const { cell, text, texts } = await visit(report);
  await cell('router.js').click();
  expect(await text('.facts strong')).toBe('30.0 kB');
  expect(await text('.reason')).toBe(`It is imported by ${web}/index.js ("./lib/router").`);
  expect(await texts('.step')).toEqual(['main.js', 'web/index.js', 'web/lib/router.js']);

  await cell('a.js').click();
  expect(await texts('.chain:last-child .step')).toEqual(['ms/b.js', 'ms/a.js']);

  await cell('old.js').click();
  expect(await texts('.reason')).toEqual(['Its package ships whole.', 'src/api.js imports "web".']);
  expect(await texts('.step')).toEqual(['web@1.0.0', 'ms@1.0.0']);

  await cell('ms@1.0.0').click(header);
  expect(await texts('.reason')).toEqual(['web@1.0.0 depends on it.', 'src/api.js imports "web".']);
  expect(await texts('.step')).toEqual(['web@1.0.0', 'ms@1.0.0']);
});

test('searches packages and files', async () => {
  const { page, texts, text } = await visit(report);
  await page.fill('input', 'ms@');
  expect(await texts('#results .name')).toEqual(['ms@2.0.0', 'ms@1.0.0']);
  await page.fill('input', 'ROUTER web');
  expect(await texts('.cell:not(.faded) .name')).toEqual(['web', 'lib', 'router.js']);
  await page.click('#results .row');
  expect(await text('#details h2')).toBe('router.js');
  await page.fill('input', '(');
  expect(await text('#results h3')).toBe('0 results');
  await page.fill('input', '');
  expect(await texts('.faded')).toEqual([]);
});

test('works by keyboard', async () => {
  const { page, text, texts } = await visit(report);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press('Tab', 'Tab', 'Tab', 'ArrowRight', 'Enter');
  expect(await texts('#crumbs > *')).toEqual(['api', 'ms@2.0.0']);
  await press('End', 'Enter');
  expect(await text('#details h2')).toBe('b.js');
  await press('Escape');
  expect(await texts('#crumbs > *')).toEqual(['api']);
  expect(await text(':focus .name')).toBe('ms');
  await press('/', 'o', 'l', 'd', 'Enter');
  expect(await text('#details h2')).toBe('old.js');
});

test('lists the duplicates and misses of the chosen artifact', async () => {
  const { page, texts } = await visit(report);
  expect(await texts('#duplicates .link')).toEqual(['1.0.0', '2.0.0']);
  expect(await texts('#misses .link, #misses code')).toEqual([`${web}/index.js:3:7`, 'require(x)']);
  await page.selectOption('select', { index: 1 });
  expect(await texts('.cell .name')).toEqual(['worker.js']);
  expect(await texts('.problem')).toEqual([]);
});

test('lists what was left behind, narrowed by the search', async () => {
  const { page, text, texts } = await visit(report);
  expect(await texts('#left-behind .note')).toEqual([
    'It does not ship, because nothing loads it. Force it.',
    'It does not ship, because it holds a key.',
  ]);
  await page.fill('input', 'SECRET env');
  expect(await texts('#left-behind strong')).toEqual(['.env']);
  expect(await text('#left-behind h2')).toBe('Left behind 1 of 2');
  await page.selectOption('select', { index: 1 });
  expect(await text('#left-behind .note')).toBe('Nothing.');
});

test('says when there is nothing to draw', async () => {
  expect(await (await visit(reportOf())).text('#map')).toBe('This build made no artifacts.');
  expect(await (await visit(reportOf(artifact('a', { files: [] })))).text('#map')).toBe(
    'No files.',
  );
});

test.for([
  '</script><script>console.log(1)</script>',
  '<!--<script>',
  '"><img src=x onerror=console.log(1)>',
  "'`${console.log(1)}$&\\\u2028&amp;",
  '__proto__',
])('keeps the name %s as text', async (name) => {
  const path = `${name}/${name}`;
  const reasons = [{ type: 'import', request: name, importer: name }];
  const { page, text, texts } = await visit(
    reportOf(
      artifact(name, {
        packages: [{ path: name, name, version: name, size: 9, chain: [name], reasons }],
        files: [file(path, 9, 'import', `${path}2`, name)],
        duplicates: [{ name, versions: [name] }],
        misses: [{ type: 'missing', file: path, line: 1, column: 1, text: name }],
        leftBehind: [{ kind: 'file', name, reason: name, hint: name }],
      }),
    ),
  );
  expect(await text('option')).toBe(`${name} (9 B)`);
  expect(await text('#misses code')).toBe(name);
  expect(await text('#left-behind strong')).toBe(name);
  await page.click('#duplicates .link');
  expect(await text('#details h2')).toBe(`${name}@${name}`);
  await page.click('.cell.file');
  expect(await texts('.step')).toEqual([`${path}2`, path]);
  await page.fill('input', name);
  expect(await texts('#results .note')).toEqual([name, path]);
  expect(await page.locator('script, img').count()).toBe(2);
});

test.for([1, 500])('draws few elements for 20,000 files in %i packages', async (count) => {
  const packages = Array.from({ length: count }, (_, i) => pkg(`node_modules/p${i}`, `p${i}@1`));
  const files = Array.from({ length: 20_000 }, (_, i) =>
    file(`node_modules/p${i % count}/f${i}.js`, 1000, 'package'),
  );
  const { page, cell, text } = await visit(reportOf(artifact('big', { packages, files })));
  await page.fill('input', '.js');
  expect(await text('#results h3')).toBe('20,000 results');
  expect(await page.locator('*').count()).toBeLessThan(4000);
  await cell('p0@1').click(header);
  if (count === 1) await page.locator('.cell.rest').last().click();
  await page.locator('.cell.file').last().click();
  expect(await text('.facts strong')).toBe('1.0 kB');
});

test('gives the same text for the same report', () => {
  expect(renderPage(structuredClone(report))).toBe(renderPage(report));
});
