// Each lockfile format has a folder here, named after its `Manager`. To add a format, add its name
// to `Manager` in lockfile.ts, create its folder, and list its parser below. Outside this folder,
// project/ has to recognize the lockfile, and package-manager/ needs a driver that installs it.
//
// The folders use the same file names for the same jobs, and leave out the files they do not need:
//
//   read.ts               the parser, which joins the other files into a `Lockfile`
//   document.ts           turns the text into checked and indexed entries
//   syntax.ts             parses or prints the text, where no library does
//   truncation.ts         detects a file that was cut short
//   keys.ts               takes the keys of entries apart, and puts them together
//   resolve.ts            finds the entry that a dependency is locked to
//   locked-package.ts     turns an entry into a `LockedPackage`
//   project-settings.ts   looks up the package manager's settings in the project
//   write.ts              renders the manifest and the lockfile of a pruned graph
//   pruned-entries.ts     builds the entries of that lockfile
//   tarball.ts            builds the entry of an embedded package
//   artifact-settings.ts  chooses the settings and patches that ship with that lockfile
//
// joined/ is not a format. It presents the several lockfiles of one project as one.
import type { Lockfile, Manager, Repository } from './lockfile.ts';

export type LockfileParser = (file: string, text: string, repository: Repository) => Lockfile;

/** A project has one format, so the imports are lazy and only that format's code is loaded. */
const PARSER_LOADERS: Record<Manager, () => Promise<LockfileParser>> = {
  npm: async () => (await import('./npm/read.ts')).parseNpmLockfile,
  'yarn-classic': async () => (await import('./yarn-classic/read.ts')).parseYarnClassicLockfile,
  'yarn-berry': async () => (await import('./yarn-berry/read.ts')).parseBerryLockfile,
  pnpm: async () => (await import('./pnpm/read.ts')).parsePnpmLockfile,
  bun: async () => (await import('./bun/read.ts')).parseBunLockfile,
};

export const MANAGERS: Manager[] = ['npm', 'yarn-classic', 'yarn-berry', 'pnpm', 'bun'];

export function loadLockfileParser(manager: Manager): Promise<LockfileParser> {
  return PARSER_LOADERS[manager]();
}
