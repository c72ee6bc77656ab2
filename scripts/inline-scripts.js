// A plugin for tsdown and Vitest that turns code which runs outside our process into a string.
//
//   import script from '@package-splitter/runtime/apply-patches?script=cjs';
//   import style from '@package-splitter/report-ui/style.css?text';
//
// `?script=cjs` and `?script=esm` bundle a workspace's `src/<name>.ts` into one script of that
// format. `?text` gives a file as it is. inlined-imports.d.ts has the types of these imports.
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Rolldown } from 'tsdown';

const PACKAGES_DIR = fileURLToPath(new URL('../packages', import.meta.url));
const INLINED_IMPORT =
  /^@package-splitter\/(?<workspace>[^/]+)\/(?<name>[^?]+)\?(?:text|script=(?<format>cjs|esm))$/;
/** The folder of the installed package that holds a file. */
const PACKAGE_DIR = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

export function inlineScripts() {
  /** What each virtual module holds, by its id. */
  const requests = new Map();
  return {
    name: 'inline-scripts',
    // Vite's own resolver would take the import for that of a package.
    enforce: 'pre',
    resolveId: {
      filter: { id: INLINED_IMPORT },
      handler(specifier) {
        const { workspace, name, format } = INLINED_IMPORT.exec(specifier).groups;
        // The id ends in .js, because Vitest empties a module that is named like a style sheet.
        const id = `\0inlined/${workspace}/${name}.${format ?? 'text'}.js`;
        requests.set(id, { path: join(PACKAGES_DIR, workspace, 'src', name), format });
        return id;
      },
    },
    async load(id) {
      if (!requests.has(id)) return undefined;
      const { path, format } = requests.get(id);
      const { text, sources } = format ? await buildScript(`${path}.ts`, format) : await read(path);
      for (const source of sources) this.addWatchFile(source);
      return `export default ${JSON.stringify(text)};`;
    },
  };
}

async function read(path) {
  return { text: await readFile(path, 'utf8'), sources: [path] };
}

/** The script ships in artifacts, so its text must not depend on where or how it is built. */
async function buildScript(entry, format) {
  const { output } = await Rolldown.build({
    input: entry,
    cwd: PACKAGES_DIR,
    platform: 'neutral',
    external: /^node:/,
    tsconfig: false,
    // Leaves out the region comments, which hold paths.
    experimental: { attachDebugInfo: 'none' },
    // A reader of the script should see the names of constants, as in the source.
    optimization: { inlineConst: false },
    // An import that cannot be bundled is only a warning, but the script would fail when it runs.
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    output: { format, codeSplitting: false, minify: false },
    write: false,
  });
  const [{ code, moduleIds }] = output;
  const sources = moduleIds.filter((id) => !id.startsWith('\0'));
  return { text: code + (await renderNotices(sources)), sources };
}

/** A script travels without our docs, so it carries the licence of each package that is in it. */
async function renderNotices(sources) {
  const packageDirs = new Set(sources.flatMap((source) => PACKAGE_DIR.exec(source)?.[0] ?? []));
  const notices = [...packageDirs].map(async (dir) => {
    const { name, version } = JSON.parse(await readFile(join(dir, 'package.json'), 'utf8'));
    const licence = await readFile(join(dir, 'LICENSE'), 'utf8');
    return `\n/*! This script contains code from ${name} ${version}.\n\n${licence.trim()}\n*/\n`;
  });
  return (await Promise.all(notices)).join('');
}
