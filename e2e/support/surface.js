// The names that users can write against, read from the source and the built package.
import { join } from 'node:path';
import { repository } from '../../scripts/service-example.js';
import { cli } from './built.js';
import { readJson, readText } from './folders.js';

/** Every option, as a dotted path. `artifacts.*` repeats the shared ones. */
export function optionPaths(schema = readJson(repository, 'schema.json'), prefix = '') {
  const paths = Object.entries(schema.properties ?? {})
    .filter(([key]) => key !== '$schema')
    .flatMap(([key, value]) => [
      prefix + key,
      ...(key === 'manifest' ? [] : optionPaths(value, `${prefix}${key}.`)),
    ]);
  const inner = [schema.anyOf, schema.items].flat().filter(Boolean);
  return [...new Set([...paths, ...inner.flatMap((part) => optionPaths(part, prefix))])];
}

/** The members of the `ErrorCode` or `WarningCode` union. */
export function codesOf(type) {
  const source = readText(repository, 'packages/core/src/errors/errors.ts');
  return new RegExp(`type ${type} =([^;]*);`).exec(source)[1].match(/[A-Z_]+/g);
}

/** Each command's long flags, from its help. */
export async function flagsByCommand() {
  const help = async (...args) => (await cli(repository, [...args, '--help'])).stdout;
  const flags = {};
  for (const [, name] of (await help()).split('Commands:')[1].matchAll(/^ {2}([a-z]+) \[options/gm))
    flags[name] = [...(await help(name)).matchAll(/^ {2}(?:-\w, )?(--(?!help)[\w-]+)/gm)].map(
      (match) => match[1],
    );
  return flags;
}

/** What each entry point exports, with the members of its own types. */
export async function exportsByEntry() {
  const { default: ts } = await import('typescript');
  const { entry } = (await import('../../tsdown.config.js')).default;
  const { options } = ts.parseJsonConfigFileContent(
    readJson(repository, 'tsconfig.json'),
    ts.sys,
    repository,
  );
  const files = Object.entries(entry)
    .filter(([name]) => name !== 'bin')
    .map(([name, path]) => [name, join(repository, path)]);
  const program = ts.createProgram(
    files.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations = [] }) =>
    declarations.some(
      (declaration) => !declaration.getSourceFile().fileName.includes('node_modules'),
    );
  function describe(exported) {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members = checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .filter(isOurs)
      .map(({ name }) => name)
      .filter((name) => !name.includes('#'));
    const kind = symbol.flags & ts.SymbolFlags.Value ? '' : 'type ';
    return `${kind}${exported.name}${members.length > 0 ? ` { ${members.sort().join(' ')} }` : ''}`;
  }
  return Object.fromEntries(
    files.map(([name, file]) => [
      name,
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
        .map(describe),
    ]),
  );
}
