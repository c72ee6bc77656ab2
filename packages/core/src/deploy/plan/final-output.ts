// For some frameworks the bundler's output is only a step: they bundle it again, move it or rewrite
// it after the last hook of a plugin. What a plugin would pack is then not what gets deployed.
import { relative } from 'node:path';
import { PackageSplitterError } from '../../errors/errors.ts';
import type { Host } from '../../model/host.ts';
import type { Settings } from '../../options/settings.ts';
import type { Project } from '../../project/project.ts';
import { findProjectDeclaration } from './declarations.ts';

/** What shows which framework a bundler runs for. */
export interface BundlerOutput {
  dir: string;
  pluginNames: string[];
  /** The name of the framework's adapter, where its plugin tells. */
  adapter?: string | undefined;
}

interface Framework {
  name: string;
  /** Matches the output folder's path from the project's folder. */
  folder?: RegExp;
  /** Matches a plugin that the framework adds, whatever folder it is told to use. */
  plugin?: RegExp;
  /**
   * What the framework makes of an output folder that is packed in place. `kept`: it stays where it
   * is, with our files. `unneeded`: the final output needs none of them. `lost`: it lacks them.
   */
  inPlace(project: Project, output: BundlerOutput): 'kept' | 'unneeded' | 'lost';
}

/** The adapters whose output is static, or has the packages that it needs. */
const SELF_CONTAINED_ADAPTER = /(?:^|[/-])(?:auto|static|vercel|netlify|cloudflare)\b/;

const FRAMEWORKS: Framework[] = [
  {
    name: 'SvelteKit',
    folder: /(?:^|\/)\.svelte-kit\//,
    plugin: /^vite-plugin-sveltekit-/,
    // The other adapters bundle every package but those in `dependencies`.
    inPlace: ({ manifest }, { adapter = '' }) =>
      SELF_CONTAINED_ADAPTER.test(adapter) || Object.keys(manifest.dependencies ?? {}).length === 0
        ? 'unneeded'
        : 'lost',
  },
  {
    name: 'Nitro',
    folder: /(?:^|\/)\.(?:nuxt|nitro|vinxi)\//,
    plugin: /^(?:nuxt|nitro):/,
    inPlace: () => 'unneeded',
  },
  {
    name: 'Astro',
    plugin: /^@astro\/plugin-build/,
    inPlace: (project) => (findProjectDeclaration(project, '@astrojs/node') ? 'kept' : 'unneeded'),
  },
  { name: 'Next.js', folder: /(?:^|\/)\.next\//, inPlace: () => 'lost' },
];

export const PACK_AFTERWARDS =
  'Take the plugin out of the config, and run `package-splitter pack` after the build. It packs what the "start" script of package.json runs, so have that name the final output.';

/**
 * Whether a bundler's output is to be packed. It is an error if the artifact would be unfinished,
 * or the deployed folder would lack its packages.
 */
export function checkFinalOutput(
  { project, settings, host }: { project: Project; settings: Settings; host: Host },
  output: BundlerOutput,
): boolean {
  const framework = findFramework(project, output);
  if (!framework || settings.packages) return true;
  const fate = settings.outDir === undefined ? framework.inPlace(project, output) : 'lost';
  if (fate === 'kept') return true;

  const problem = `The bundler's output is only a step: ${framework.name} or its adapter makes what is deployed from it afterwards, where a plugin cannot pack it.`;
  if (fate === 'lost') {
    const details = { file: output.dir, hint: PACK_AFTERWARDS };
    throw new PackageSplitterError('BUNDLER_UNSUPPORTED', problem, details);
  }
  host.warn({
    code: 'OPTION_IGNORED',
    message: `${problem} Nothing is packed. ${PACK_AFTERWARDS}`,
  });
  return false;
}

function findFramework(
  project: Project,
  { dir, pluginNames }: BundlerOutput,
): Framework | undefined {
  const path = `${relative(project.dir, dir).replaceAll('\\', '/')}/`;
  return FRAMEWORKS.find(
    ({ folder, plugin }) => folder?.test(path) || pluginNames.some((name) => plugin?.test(name)),
  );
}
