import { packageNameOf } from '../../npm/specifier.ts';
import type { Bundle } from '../../model/bundle.ts';

/** These frameworks load the app's folders by convention, and no code names the files. */
const LOADS_BY_CONVENTION = new Set(['sails', 'egg', 'next', '@strapi/strapi', '@adonisjs/core']);

/** The frameworks of that kind which the code starts, and does not merely take a part of. */
export function findConventionFrameworks({ entries }: Bundle): string[] {
  const requests = entries
    .flatMap(({ externals }) => externals)
    .filter(({ request, importer }) => importer !== undefined && request === packageNameOf(request))
    .map(({ request }) => request);
  return [...new Set(requests)].filter((request) => LOADS_BY_CONVENTION.has(request));
}
