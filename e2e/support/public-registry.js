import { vi } from 'vitest';

/** Undoes, for one test, what setup.js does. */
export const usePublicRegistry = () =>
  void vi.stubEnv('npm_config_registry', process.env.PUBLIC_REGISTRY);
