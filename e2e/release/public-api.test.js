import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from '../../scripts/service-example.js';
import { exists, readJson, readText } from '../support/folders.js';
import { codesOf, exportsByEntry, flagsByCommand, optionPaths } from '../support/surface.js';

const docs = join(repository, 'docs');
const pages = readdirSync(docs).filter((name) => name.endsWith('.md'));
const flags = await flagsByCommand();

// A released name stays for good. Update the snapshot, with `-u`, only to add to it.
test('the public API is as released', async () => {
  const prefixed = (prefix, record) =>
    Object.entries(record).map(([name, list]) => [`${prefix} ${name}`, list]);
  const sections = [
    ['subpaths', Object.keys(readJson(repository, 'package.json').exports)],
    ...prefixed('exports of', await exportsByEntry()),
    ['options', optionPaths()],
    ...prefixed('command', flags),
    ['errors', codesOf('ErrorCode')],
    ['warnings', codesOf('WarningCode')],
  ];
  const text = sections
    .map(([title, names]) => `# ${title}\n${names.toSorted().join('\n')}\n`)
    .join('\n');
  await expect(text).toMatchFileSnapshot('public-api.txt');
});

test('docs/errors.md lists every code, and no other', () => {
  const [errors, warnings] = readText(docs, 'errors.md')
    .split('## Warnings')
    .map((part) => part.match(/(?<=^\| `)[A-Z_]+/gm).sort());
  expect(errors).toEqual(codesOf('ErrorCode').sort());
  expect(warnings).toEqual(codesOf('WarningCode').sort());
});

test('every option and flag is documented', () => {
  const reference = ['options', 'tracing', 'deploying', 'cli', 'splitting', 'publishing']
    .map((page) => readText(docs, `${page}.md`))
    .join('\n');
  const words = new Set(
    reference
      .replace(/```[^]*?```/g, '')
      .match(/`[^`]+`/g)
      .flatMap((code) => code.match(/[\w-]+/g) ?? []),
  );
  expect(optionPaths().filter((path) => !words.has(path.split('.').at(-1)))).toEqual([]);
  expect(
    Object.values(flags)
      .flat()
      .filter((flag) => !words.has(flag)),
  ).toEqual([]);
});

test('every link in the docs leads somewhere', () => {
  const anchorsOf = (file) =>
    [...readText(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const files = [
    ...pages.map((page) => join(docs, page)),
    ...['README.md', 'CONTRIBUTING.md'].map((name) => join(repository, name)),
  ];
  const broken = files.flatMap((file) =>
    [...readText(file).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(
      ([link, path, anchor]) => {
        const target = path ? join(file, '..', path) : file;
        return exists(target) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : `${file}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
  expect(
    pages.filter((page) => !readText(repository, 'README.md').includes(`docs/${page}`)),
  ).toEqual([]);
});
