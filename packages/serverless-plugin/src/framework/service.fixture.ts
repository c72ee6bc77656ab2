import type { FunctionConfig, Service } from './types.ts';

export function createService(
  functions: Record<string, FunctionConfig>,
  fields: Partial<Service> = {},
): Service {
  return {
    service: 'shop',
    provider: { name: 'aws' },
    package: {},
    getAllFunctions: () => Object.keys(functions),
    getFunction: (key) => functions[key] ?? {},
    ...fields,
  };
}
