import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, posix } from 'node:path';
import * as v from 'valibot';
import type { LoadQuestion } from '@package-splitter/runtime/resolve-loads';
import resolveLoadsScript from '@package-splitter/runtime/resolve-loads?script=esm';
import type { RunEvent } from '@package-splitter/runtime/watch/events';
import { packageOfPath, resolveInTree } from '../../../files/packages-in-tree.ts';
import { packageNameOf } from '../../../npm/specifier.ts';
import { run } from '../../../package-manager/run.ts';
import { isWithin, relativePath } from '../../../project/disk.ts';
import { createFinding, type Finding } from './finding.ts';
import type { ProjectMap } from './project-map.ts';

const answersSchema = v.array(v.nullable(v.string()));

/** Finds which of the loads that failed in the copy would succeed in the project. */
export async function compareLoads(map: ProjectMap, events: RunEvent[]): Promise<Finding[]> {
  const attempts = events.flatMap((event) =>
    listQuestions(map, event).map((question) => ({ event, question })),
  );
  if (attempts.length === 0) return [];
  const targets = await resolveInProject(
    map,
    attempts.map(({ question }) => question),
  );
  const findings = new Map<RunEvent, Finding>();
  for (const [index, { event, question }] of attempts.entries()) {
    const target = targets[index];
    if (target && !findings.has(event))
      findings.set(event, toFinding(map, event, question, target));
  }
  return [...findings.values()].filter((finding) => !isStepTowardsLayer(map, finding));
}

/** The same load, as it would be made at each place that its importer may stand for. */
function listQuestions(map: ProjectMap, event: RunEvent): LoadQuestion[] {
  const { subject, from = join(map.artifactDir, '[main]') } = event;
  const isImport = event.action === 'import';
  const inProject = (path: string): string[] => map.toProjectPaths(map.toArtifactPath(path));
  if (isAbsolute(subject)) {
    if (!isWithin(map.copiesDir, subject)) return [];
    return inProject(subject).map((request) => ({ isImport, request, from, paths: undefined }));
  }
  // A tool that lies elsewhere is not part of the artifact, unless it looks in there.
  if (!event.paths && !isWithin(map.copiesDir, from)) return [];
  const paths = event.paths?.filter((path) => isWithin(map.copiesDir, path)).flatMap(inProject);
  // Under a bundler, a load most likely started in the bundler's folder, which is listed last.
  const importers = paths ? [from] : [...listSourceOf(map, from), ...inProject(from).toReversed()];
  return importers.map((importer) => ({ isImport, request: subject, from: importer, paths }));
}

/** A file that `include` has moved made its loads from the place where it lies in the project. */
function listSourceOf({ tree, origin, toArtifactPath }: ProjectMap, path: string): string[] {
  const artifactPath = toArtifactPath(path);
  const file = packageOfPath(artifactPath) === '' ? tree.get(artifactPath) : undefined;
  return file && 'source' in file && isWithin(origin.root, file.source) ? [file.source] : [];
}

/** A process of its own has no stale caches, and can resolve an `import` for any importer. */
async function resolveInProject(
  { origin }: ProjectMap,
  questions: LoadQuestion[],
): Promise<(string | null)[]> {
  const command = {
    file: process.execPath,
    args: ['--experimental-import-meta-resolve', '--input-type=module', '-e', resolveLoadsScript],
    label: 'node',
  };
  const hint = 'This step looks up failed loads in the project. Check that Node runs there.';
  const output = await run(command, {
    cwd: origin.dir,
    env: { ...process.env, NODE_OPTIONS: undefined, NODE_PATH: undefined },
    config: [],
    input: JSON.stringify(questions),
    failure: { code: 'VERIFY_FAILED', file: origin.dir, hint },
  });
  return v.parse(answersSchema, JSON.parse(output));
}

function toFinding(map: ProjectMap, event: RunEvent, asked: LoadQuestion, target: string): Finding {
  const { subject, from = join(map.artifactDir, '[main]') } = event;
  const importer = map.toArtifactPath(from);
  const name = isAbsolute(subject) ? map.toArtifactPath(subject) : subject;
  const owner = map.findOwner(target);
  const isByName = !isAbsolute(subject) && packageNameOf(subject) !== undefined;
  let path: string;
  if (isByName && owner) {
    const folder = resolveInTree(map.tree, packageOfPath(importer), owner.name);
    path = posix.join(folder ?? `node_modules/${owner.name}`, relativePath(owner.dir, target));
  } else if (isAbsolute(subject)) {
    path = posix.join(name, relativePath(asked.request, target));
  } else {
    const [start = dirname(from)] = event.paths ?? [];
    const [startInProject = dirname(asked.from)] = asked.paths ?? [];
    path = posix.join(map.toArtifactPath(start), relativePath(startInProject, target));
  }
  return createFinding(map, event, { name, path, target });
}

/** An `import` of a layer's package fails beside the function, and is then tried in the layer. */
function isStepTowardsLayer(
  { tree, layerDir }: ProjectMap,
  { action, name, path }: Finding,
): boolean {
  const isByName = packageNameOf(name) !== undefined;
  return action === 'import' && isByName && tree.has(path) && existsSync(join(layerDir, path));
}
