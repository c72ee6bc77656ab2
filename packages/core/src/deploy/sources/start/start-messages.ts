import { join } from 'node:path';
import { groupBy } from '../../../control/memoize.ts';
import { escapeGlob } from '../../../encoding/globs.ts';
import { PackageSplitterError, shortList, type Warning } from '../../../errors/errors.ts';
import { findFiles } from '../../../project/disk.ts';
import type { Project } from '../../../project/project.ts';
import { PROCFILE, type StartNeed } from './read-starts.ts';

export function createUnbuiltError(
  { dir, manifest }: Project,
  need: StartNeed,
): PackageSplitterError {
  const problem = `${manifest.name ?? dir} has not been built: ${subjectOf(need)} needs ${need.name}, which does not exist.`;
  // Some frameworks build a whole package, with a copy of the manifest and its scripts.
  const options = { cwd: dir, ignore: ['node_modules/**'] };
  const [manifestCopy] = findFiles('{build,dist,out}/package.json', options);
  const folder = manifestCopy?.replace('/package.json', '');
  const isBuiltThere =
    folder && findFiles(`${folder}/${escapeGlob(need.name)}`, options).length > 0;
  const hint = isBuiltThere
    ? `The build has it as ${folder}/${need.name}. To start that, put \`cd ${folder} &&\` in front of the command.`
    : 'Build it first, or correct that path. If the script is only for development, leave it out ' +
      'with --omit-script (omitScripts).';
  return new PackageSplitterError('PACKAGE_NOT_BUILT', problem, {
    file: join(dir, 'package.json'),
    hint,
  });
}

/** Gives one warning for each script that needs devDependencies, or files that do not exist. */
export function createUnmetWarnings(unmet: StartNeed[]): Warning[] {
  return [...groupBy(unmet, subjectOf).values()].flatMap((needs) => {
    const need = needs.find(({ type }) => type === 'missing') ?? needs[0];
    if (!need) return [];
    const omission = describeOmission(need);
    if (need.type === 'missing')
      return toWarning(need, `needs ${need.name}, which does not exist. Build it, or ${omission}.`);
    const tools = shortList(needs.map(describeTool));
    const packages = shortList(needs.flatMap(({ devDependency }) => devDependency ?? []));
    const alternative = need.step.isHook ? '' : ', add a start:prod script that does without';
    const fix = `Move ${packages} to dependencies${alternative}, or ${omission}.`;
    return toWarning(need, `needs ${tools}, and devDependencies do not ship. ${fix}`);
  });
}

function describeTool({ name, devDependency }: StartNeed): string {
  return name === devDependency ? name : `${name} (of ${devDependency})`;
}

export function createEnvFileWarning(need: StartNeed): Warning {
  return toWarning(
    need,
    `needs ${need.name}, which does not ship, as it looks like a secret. Name it in \`include\`, ` +
      'use --env-file-if-exists, or name it in `exclude` if the host supplies it.',
  );
}

export function createOutsideWarning(need: StartNeed): Warning {
  return toWarning(
    need,
    `needs ${need.name}, which lies outside the package and does not ship. Move it into the ` +
      `package, or ${describeOmission(need)}.`,
  );
}

function toWarning(need: StartNeed, text: string): Warning {
  return {
    code: 'NOT_SHIPPED',
    message: `In the artifact, ${subjectOf(need)} would fail: it ${text}`,
  };
}

function subjectOf(need: StartNeed): string {
  return need.start === PROCFILE && !need.step.isHook
    ? 'the Procfile'
    : `the ${scriptOf(need)} script`;
}

function describeOmission(need: StartNeed): string {
  if (need.start === PROCFILE && !need.step.isHook) return 'name the Procfile in `exclude`';
  return `leave the script out with --omit-script ${scriptOf(need)} (omitScripts)`;
}

/** A `pre` or `post` script can be left out alone. Any other takes the whole start with it. */
function scriptOf({ start, step }: StartNeed): string {
  const hook = step.isHook ? step.callers.find((name) => /^(?:pre|post)/.test(name)) : undefined;
  return hook ?? start;
}
