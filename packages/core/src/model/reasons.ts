/** Why an artifact depends on a package. */
export type Reason =
  | { type: 'import'; request: string; importer: string | undefined }
  | { type: 'peer' | 'embedded'; of: string }
  | { type: 'forceInclude' | 'manifest' | 'dependency' | 'devDependency' };

/** Why a file is in an artifact. */
export interface FileReason {
  reason:
    | 'bundle'
    | 'generated'
    | 'include'
    // Added by a script or a hook.
    | 'added'
    // The file's package ships whole.
    | 'package'
    // The reasons from here on are given by tracing, and come with `from`.
    | 'import'
    | 'pattern'
    | 'asset'
    | 'string'
    | 'native'
    | 'manifest'
    | 'uncertain'
    | 'option';
  /** The file that first led to this one. Following `from` gives the import chain. */
  from?: string | undefined;
  /** The request, or other text, in `from` that led to this file. */
  request?: string | undefined;
}
