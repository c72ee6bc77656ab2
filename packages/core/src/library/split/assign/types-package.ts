import type { DeclaredDependency } from '../codebase/declared-dependencies.ts';

/** Gives `@types/a` for `a`, and `@types/scope__a` for `@scope/a`. */
export function typesPackageNameOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}

/**
 * The dependencies that an import needs. Declarations need a package's `@types` as much as the
 * package, so those are shipped even where they are declared only for development.
 */
export function withTypesPackage(
  dependency: DeclaredDependency | undefined,
  typesPackage: DeclaredDependency | undefined,
): DeclaredDependency[] {
  if (!typesPackage) return dependency ? [dependency] : [];
  // The consumer chooses the version of a peer, and so the version of its types too.
  const promotedKind = dependency?.kind.endsWith('peer') ? 'optional-peer' : 'prod';
  const shippedTypes: DeclaredDependency =
    typesPackage.kind === 'dev' ? { ...typesPackage, kind: promotedKind } : typesPackage;
  // The types alone are enough for a package that is itself only used in development.
  return dependency && dependency.kind !== 'dev' ? [dependency, shippedTypes] : [shippedTypes];
}
