import { familySync } from 'detect-libc';
import { lazy } from '../model/lookup.ts';
import type { Platform } from '../model/platform.ts';

export const thisPlatform = lazy((): Platform => ({
  os: process.platform,
  cpu: process.arch,
  libc: familySync() ?? undefined,
}));
