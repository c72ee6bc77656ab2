import { expect, test } from 'vitest';
import { resolveSettings } from '../../options/settings.ts';
import { createProject } from './project.fixture.ts';
import { selectArtifacts } from './select-artifacts.ts';

const bundle = {
  entries: [
    { name: 'a', files: ['a.js', 'shared.js', 'not-emitted.js'] },
    { name: 'b', files: ['b.js', 'shared.js'] },
    { name: 'c', files: ['c.js'] },
  ],
  files: ['a.js', 'b.js', 'c.js', 'shared.js', 'copied.txt'],
};

function select(options, manifest = { name: '@scope/app' }) {
  return selectArtifacts(createProject({ manifest }), bundle, resolveSettings(options));
}

/** Such as `web: a, b`. */
const summarize = (artifacts) =>
  artifacts.map(
    ({ name, bundle }) => `${name}: ${bundle.entries.map((entry) => entry.name).join(', ')}`,
  );

test.each([
  [{}, ['app: a, b, c']],
  [{ individually: true }, ['a: a', 'b: b', 'c: c']],
  [{ artifacts: { web: { entries: ['b', 'a'] } } }, ['web: a, b']],
  [{ artifacts: { c: {} } }, ['c: c']],
  [{ artifacts: { web: { entries: ['a', 'b'] } }, individually: true }, ['web: a, b', 'c: c']],
  [{ individually: true, only: ['[ac]'] }, ['a: a', 'c: c']],
  [{ individually: true, only: ['deps'], layer: { name: 'deps' } }, ['a: a', 'b: b', 'c: c']],
])('%j selects %j', (options, expected) => {
  expect(summarize(select(options))).toEqual(expected);
});

test('the sole artifact of a project with no name is named after its folder', () => {
  expect(select({}, {})[0].name).toBe('repo');
});

test("an artifact has its entries' emitted files, and those of no entry", () => {
  const [a] = select({ individually: true });
  expect(a.bundle.files).toEqual(['a.js', 'shared.js', 'copied.txt']);
});

test('a named artifact has its own settings', () => {
  const artifacts = select({ individually: true, artifacts: { a: { format: 'zip' } } });
  expect(artifacts.map(({ settings }) => settings.format)).toEqual(['zip', 'dir', 'dir']);
});

const named = (...names) => ({
  artifacts: Object.fromEntries(names.map((name) => [name, { entries: ['a'] }])),
});

test.each([
  [{ artifacts: { d: {} } }, 'artifacts.d needs the entry "d", but the build has only a, b, c.'],
  [{ individually: true, only: ['x*'] }, 'only names "x*", but the artifacts are a, b, c.'],
  [named('../up'), '"../up" cannot name an artifact: it is not a path inside outDir.'],
  [named('x/.Package-Splitter-1'), "starts as Package Splitter's own files do"],
  [named('bell\u0007'), 'it has a control character'],
  [named('web', 'WEB'), 'The artifacts "WEB" and "web" would land on one path.'],
  [named('web', 'web/api'), 'The artifacts "web" and "web/api" would land on one path.'],
  [{ ...named('web'), layer: { name: 'web' } }, 'would land on one path'],
])('%j is refused', (options, problem) => {
  expect(() => select(options)).toThrow(problem);
});

test('one name may start with another', () => {
  expect(summarize(select(named('web', 'web-api')))).toEqual(['web: a', 'web-api: a']);
});
