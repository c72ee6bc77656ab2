import { compareText } from '../../../encoding/json.ts';
import type { ModuleType } from '../../../model/bundle.ts';
import { invalidOptionsError } from '../../../options/options-schema.ts';
import {
  declarationOf,
  hasCodeExtension,
  isDeclaration,
  scriptOf,
  stemOf,
} from '../codebase/paths.ts';
import type { Layout } from './layout.ts';

/** The fields that tell Node and TypeScript where a package's entries are. */
export interface EntryFields {
  main: string | undefined;
  types: string | undefined;
  /** `undefined` if no subpath but `.` has declarations. */
  typesVersions: Record<string, Record<string, string[]>> | undefined;
  exports: Record<string, unknown>;
}

/** A subpath's declarations and script for one module system, in the form of `exports`. */
interface Target {
  types?: string;
  default?: string;
}

type TargetsByType = Partial<Record<ModuleType, Target>>;

export function planEntryFields(layout: Layout): EntryFields {
  const targetsBySubpath = new Map(
    [...layout.exported].map(([subpath, files]) => [subpath, planTargets(layout, subpath, files)]),
  );
  const mainTarget = legacyTargetOf(targetsBySubpath.get('.') ?? {});
  const exportEntries = [...targetsBySubpath]
    .toSorted(([a], [b]) => compareText(a, b))
    .map(([subpath, targets]) => [subpath, conditionsOf(targets)]);
  return {
    main: mainTarget?.default,
    types: mainTarget?.types,
    typesVersions: planTypesVersions(targetsBySubpath),
    exports: { ...Object.fromEntries(exportEntries), './package.json': './package.json' },
  };
}

function planTargets(layout: Layout, subpath: string, files: string[]): TargetsByType {
  const scripts = files.filter((path) => !isDeclaration(path));
  const declarations = files.filter(isDeclaration);
  const hasScripts = scripts.length > 0;
  const targets: TargetsByType = {};
  for (const path of hasScripts ? scripts : declarations) {
    const type = layout.typeOf(path);
    if (targets[type]) {
      // An asset is the same in every build, so the first copy serves.
      if (!hasCodeExtension(path)) continue;
      throw invalidOptionsError([
        `"${subpath}" of ${layout.pkg.name} has two builds of one module system, ` +
          `among ${files.join(', ')}. Name one of each in builtDir.`,
      ]);
    }
    const declaration = findDeclarationFor(path, declarations, scripts.length === 1);
    // `types` has to come first, because the first condition that matches is used.
    const target: Target = {};
    if (declaration) target.types = `./${layout.place(declaration)}`;
    if (hasScripts) target.default = `./${layout.place(path)}`;
    targets[type] = target;
  }
  return targets;
}

/** Prefers `a.d.mts` to `a.d.ts` for `a.mjs`. A lone script takes declarations of any name. */
function findDeclarationFor(
  path: string,
  declarations: string[],
  isOnlyScript: boolean,
): string | undefined {
  const exactMatch = declarations.find((file) => file === declarationOf(scriptOf(path)));
  const sameModule = declarations.find((file) => stemOf(file) === stemOf(path));
  return exactMatch ?? sameModule ?? (isOnlyScript ? declarations[0] : undefined);
}

/** A subpath's value in `exports`, in its shortest form. */
function conditionsOf({ module, commonjs }: TargetsByType): unknown {
  if (module && commonjs) return { import: module, require: commonjs };
  const target = module ?? commonjs;
  return target?.types ? target : target?.default;
}

/** Tools that do not read `exports` get the CommonJS build, where there is one. */
function legacyTargetOf({ module, commonjs }: TargetsByType): Target | undefined {
  return commonjs ?? module;
}

/** TypeScript's older resolution, still the default for CommonJS, does not read `exports`. */
function planTypesVersions(
  targetsBySubpath: Map<string, TargetsByType>,
): EntryFields['typesVersions'] {
  const mappings: [string, string[]][] = [];
  for (const [subpath, targets] of targetsBySubpath) {
    const types = legacyTargetOf(targets)?.types;
    if (types && subpath !== '.') mappings.push([subpath.slice('./'.length), [types]]);
  }
  return mappings.length > 0 ? { '*': Object.fromEntries(mappings) } : undefined;
}
