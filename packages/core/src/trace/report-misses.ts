import { PackageSplitterError, shortList } from '../errors/errors.ts';
import { packageOfPath } from '../files/packages-in-tree.ts';
import { isGeneratedRequest } from '../npm/specifier.ts';
import type { Context } from '../project/context.ts';
import { isInApp } from './file-owner.ts';
import type { Miss } from './miss.ts';
import { installedNameOf, optionKeyOf } from './option-key.ts';

const DYNAMIC_HINT = 'Say what each loads in trace.dynamic.resolutions; [] accepts it as it is.';

/** Throws if there are `errors`, and otherwise gives one warning for all of `warnings`. */
export function reportMissingLoads(
  { project, host }: Context,
  artifactName: string,
  errors: Miss[],
  warnings: Miss[],
): void {
  if (errors.length > 0) {
    const list = formatMisses(errors);
    const problem = `${artifactName} imports what is not in the artifact:\n  ${list}`;
    const fix = errors.every(({ text }) => isGeneratedRequest(text))
      ? 'A generator has to write it, as `prisma generate` does. Run that before you build.'
      : 'Ship it with forceInclude or include.';
    throw new PackageSplitterError('TRACE_MISSING', problem, {
      file: project.manifestFile,
      hint: `${fix} If the code does without it, list it in trace.allowMissing.`,
    });
  }
  if (warnings.length > 0) {
    host.warn({
      code: 'TRACE_MISSING',
      message:
        `${artifactName} has packages that, on some paths, import what they do not declare ` +
        'and the artifact lacks. Ship it with forceInclude, or list it in trace.allowMissing.' +
        `\n  ${formatMisses(warnings)}`,
    });
  }
}

/** Throws if `trace.dynamic.bail` is set, and otherwise warns or logs. */
export function reportDynamicLoads(
  { project, settings, host }: Context,
  artifactName: string,
  misses: Miss[],
): void {
  const problem = `${artifactName} has loads that cannot be worked out`;
  if (settings.trace.dynamic?.bail && misses.length > 0) {
    throw new PackageSplitterError('TRACE_DYNAMIC', `${problem}:\n  ${formatMisses(misses)}`, {
      file: project.manifestFile,
      hint: DYNAMIC_HINT,
    });
  }
  // For a dynamic load in a package, the trace has kept all that the package may load. That cannot
  // be done in full for the app's own code, so only the app's loads get a warning.
  const appMisses = misses.filter(({ file }) => isInApp(file));
  if (appMisses.length > 0) {
    const message = `${problem}. ${DYNAMIC_HINT}\n  ${formatMisses(appMisses)}`;
    host.warn({ code: 'TRACE_DYNAMIC', message });
  }
  const packageMisses = misses.filter(({ file }) => !isInApp(file));
  if (packageMisses.length > 0) {
    const names = shortList(packageMisses.map(({ file }) => installedNameOf(packageOfPath(file))));
    host.log(`${artifactName}: tracing kept more for computed loads in ${names}`);
  }
}

function formatMisses(misses: Miss[]): string {
  const lines = misses.map(({ file, line, column, text }) => {
    const textOnOneLine = text.replace(/\s+/g, ' ');
    return `${optionKeyOf(file)}:${line}:${column}  ${textOnOneLine}`;
  });
  return shortList(lines, '\n  ');
}
