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
    // Its package ships whole.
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
  /** The file that first led to it. Following `from` gives its import chain. */
  from?: string | undefined;
  /** The request, or other text, that did so. */
  request?: string | undefined;
}
