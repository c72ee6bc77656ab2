/** Bundlers add a suffix such as `$1` to a name that would clash. */
const CREATE_REQUIRE = /^createRequire(?:\$\d+)?$/;
/** The `e` in `import { createRequire as e }` or `const { createRequire: e }`. */
const ALIAS = /(?<=\bcreateRequire(?: as |: ?))[\w$]+/g;

/** Finds the other names under which minifiers and bundlers have imported `createRequire`. */
export function findCreateRequireAliases(code: string): Set<string> {
  return new Set(code.match(ALIAS));
}

export function isCreateRequireName(name: string, aliases: ReadonlySet<string>): boolean {
  return aliases.has(name) || CREATE_REQUIRE.test(name);
}
