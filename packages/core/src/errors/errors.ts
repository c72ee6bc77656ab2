import { hasCredentials, safeText } from './redact.ts';

/** Stable names for what went wrong. `docs/errors.md` explains each. */
export type ErrorCode =
  | 'INVALID_OPTIONS'
  | 'MANIFEST_NOT_FOUND'
  | 'MANIFEST_INVALID'
  | 'CONFIG_INVALID'
  | 'LOCKFILE_NOT_FOUND'
  | 'LOCKFILE_INVALID'
  | 'LOCKFILE_UNSUPPORTED'
  | 'LOCKFILE_CONFLICT'
  | 'LOCKFILE_OUT_OF_DATE'
  | 'UNDECLARED_DEPENDENCY'
  | 'DEV_DEPENDENCY'
  | 'NOT_INSTALLED'
  | 'VERSION_CONFLICT'
  | 'MODULE_TYPE_CONFLICT'
  | 'BUNDLER_UNSUPPORTED'
  | 'PACKAGE_NOT_BUILT'
  | 'PATCH_FAILED'
  | 'PACKAGE_MANAGER_NOT_FOUND'
  | 'INSTALL_FAILED'
  | 'INSTALL_MISMATCH'
  | 'MODULES_OUT_OF_DATE'
  | 'TARGET_MISMATCH'
  | 'NODE_MISMATCH'
  | 'NOT_GENERATED'
  | 'VERIFY_FAILED'
  | 'ARTIFACT_TOO_LARGE'
  | 'ARCHIVE_INVALID'
  | 'LIMIT_EXCEEDED'
  | 'TRACE_MISSING'
  | 'TRACE_DYNAMIC'
  | 'PACKAGE_CYCLE'
  | 'SPLIT_FAILED'
  | 'SCRIPT_FAILED'
  | 'HANDLER_NOT_FOUND'
  | 'COMPILE_FAILED'
  | 'FILE_NOT_FOUND'
  | 'FILE_CONFLICT'
  | 'UNSAFE_PATH'
  | 'UNSAFE_OUTPUT'
  | 'PACKAGE_PRIVATE'
  | 'NOT_LOGGED_IN'
  | 'REGISTRY_FAILED'
  | 'VERSION_TAKEN'
  | 'PUBLISH_FAILED'
  | 'GIT_FAILED'
  | 'IO_FAILED';

export type WarningCode =
  | 'NO_LOCKFILE'
  | 'SEVERAL_LOCKFILES'
  | 'LOCKFILE_CONVERTED'
  | 'VERSION_CONFLICT'
  | 'VERSION_DRIFT'
  | 'OPTIONAL_SKIPPED'
  | 'UNMET_PEER'
  | 'PEERS_UNKNOWN'
  | 'EXCLUDED_IN_LOCKFILE'
  | 'PROTOCOL_UNKNOWN'
  | 'EXTERNAL_NOT_SHIPPED'
  | 'NOT_SHIPPED'
  | 'GLOBAL_EXTERNAL'
  | 'RESOLVE_BROKEN'
  | 'NOTHING_INCLUDED'
  | 'LINK_SKIPPED'
  | 'KEPT_OUT_OF_LAYER'
  | 'TOO_LARGE_TO_UPLOAD'
  | 'NOT_LOADED'
  | 'NODE_MISMATCH'
  | 'NOT_GENERATED'
  | 'SCRIPT_LEFT_OUT'
  | 'DUPLICATE_MODULE'
  | 'AWS_SDK_LEFT_OUT'
  | 'OPTION_IGNORED'
  | 'HANDLER_NOT_FOUND'
  | 'SEVERAL_HANDLERS'
  | 'OUTPUT_MOVED'
  | 'SECRET_SHIPPED'
  | 'NAMES_COLLIDE'
  | 'CRLF_SCRIPT'
  | 'TRACE_MISSING'
  | 'TRACE_DYNAMIC'
  | 'CREDENTIALS_IN_LOCKFILE';

/** Something that the user should know, but that does not stop the build. */
export interface Warning {
  code: WarningCode;
  message: string;
}

interface ErrorDetails {
  file?: string | undefined;
  hint: string;
  cause?: unknown;
}

/** Every failure that Package Splitter reports. Match on `code`; the wording may change. */
export class PackageSplitterError extends Error {
  override readonly name = 'PackageSplitterError';
  readonly code: ErrorCode;
  /** The file or folder at fault, where there is one. */
  readonly file: string | undefined;
  /** What to do about it. */
  readonly hint: string;

  constructor(code: ErrorCode, problem: string, { file, hint, cause }: ErrorDetails) {
    // Bundlers print only the message, so it must hold the code, the file and the fix too.
    const lines = [`[${code}] ${problem}`, ...(file ? [`File: ${file}`] : []), `Fix: ${hint}`];
    // Hosts print the cause as well, and a parser's error may quote a line that has a token in it.
    const keepsCause = cause !== undefined && !hasCredentials(messageOf(cause));
    super(safeText(lines.join('\n')), keepsCause ? { cause } : undefined);
    this.code = code;
    this.file = file;
    this.hint = safeText(hint);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  if (!(error instanceof Error) || !('syscall' in error) || !('code' in error)) return undefined;
  return String(error.code);
}

export function isOutOfRoom(error: unknown): boolean {
  return ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(systemCode(error) ?? '');
}

/**
 * Gives a failed system call a code and a fix. Any other error is returned as it is. `file` is what
 * was being written, which Node's error for a full disk does not say.
 */
export function explainError(error: unknown, file?: string): Error {
  if (!(error instanceof Error)) return new Error(String(error));
  if (!systemCode(error)) return error;
  return new PackageSplitterError('IO_FAILED', error.message, {
    file: file ?? ('path' in error ? String(error.path) : undefined),
    hint: 'Check the permissions and free space there, and that no other program holds the file.',
    cause: error,
  });
}

const SHORT_LIST_LENGTH = 8;

/** Joins the first few distinct items of a list for a message, and counts the rest. */
export function shortList(items: string[], separator = ', '): string {
  const distinct = [...new Set(items)];
  const shown = distinct.slice(0, SHORT_LIST_LENGTH);
  if (distinct.length > shown.length) shown.push(`and ${distinct.length - shown.length} more`);
  return shown.join(separator);
}
