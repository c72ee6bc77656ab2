/** Far above what real projects have. `docs/limits.md` lists them. */
export const LIMITS = {
  /** What an archive that we read may unpack to. */
  archiveBytes: 1e9,
  archiveFiles: 500_000,
};
