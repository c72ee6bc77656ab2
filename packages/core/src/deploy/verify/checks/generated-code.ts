// Checks that the code which a generator writes into node_modules, as Prisma's does, was written.
import { manifestAt } from '../../../files/packages-in-tree.ts';
import type { FileTree } from '../../../model/file-tree.ts';
import { isGeneratedRequest } from '../../../npm/specifier.ts';
import type { TraceOptions } from '../../../options/options.ts';
import { CERTAINTY } from '../../../trace/scan/script-scan.ts';
import type { Fault } from '../fault.ts';
import { describeOrigin, withoutAcceptedSteps, type LoadWalk } from '../walk-loads.ts';
import { isPlaceholder } from '../../../files/generated-code.ts';

const FIX =
  'Run the generator, such as `prisma generate`, in the project before you build, or in ' +
  'packagerOptions.scripts. Its output ships with the package that it is made for.';

export function findGeneratedCodeFaults(walk: LoadWalk, options: TraceOptions): Fault[] {
  const { tree } = walk;
  return withoutAcceptedSteps(walk, options).flatMap((step) => {
    const { request, target, certainty } = step;
    if (!isGeneratedRequest(request) || certainty === CERTAINTY.guarded) return [];
    const file = target === undefined ? undefined : tree.get(target);
    if (file && !isPlaceholder(file)) return [];
    const finding = file ? 'is only a placeholder' : 'is not in the artifact';
    return {
      subject: request.split('/', 1).join(''),
      problem: `${describeOrigin(step)} loads "${request}", generated code that ${finding}`,
      fix: FIX,
      isSure: certainty === CERTAINTY.always && !mayGenerateOnStart(tree),
    };
  });
}

function mayGenerateOnStart(tree: FileTree): boolean {
  const { scripts = {} } = manifestAt(tree, '.') ?? {};
  const startScripts = Object.entries(scripts).filter(([name]) => /^(?:pre)?start/.test(name));
  return startScripts.some(([, command]) => command.includes('generate'));
}
