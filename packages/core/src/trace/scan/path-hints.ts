// Quick tests on text, which spare most scripts the search for paths.
import { FILE_FUNCTION_WORD } from './path-functions.ts';
import type { ScriptOwner } from './script-scan.ts';

const OWN_LOCATION = /__dirname|__filename|import\.meta|createRequire|module\.(?:filename|path)\b/;
/** `process.cwd()` other than to shorten a path, or `resolve` with a string or with nothing. */
const WORKING_FOLDER =
  /(?<!relative\(process\.)\bcwd\)?\(\)|(?<!Promise\.|require\.)\bresolve\)?\(\s*["'`]|path\.resolve\(\)/;
/** An app may import a function for files or paths under any name. */
const FILE_MODULE = /["'](?:node:)?(?:fs|path|child_process|worker_threads)\b/;

const MAX_PATH_LENGTH = 200;
const PATH_CHARACTERS = /^[\p{L}\d_.@*{][\p{L}\d_.@*{}()[\]!?,+|$/\0-]*$/u;
const FILE_NAME = /^[\w.-]*\w\.[a-z]\w*$/i;
/** `path` alone is left out, because it is more often that of a route. */
const FOLDER_WORD = /(?:root|dir|directory|folder|cwd|.path)s?$/i;
const FOLDER_WORD_IN_CODE = /(?:root|dir|directory|folder|cwd|\wpath)s?\b|\b(?:join|resolve)\b/i;
const MEDIA_TYPE =
  /^(?:application|audio|font|image|multipart|text|video)\/(?:\*|(?:vnd\.|x-)[^/]*)$/;

/** If this is false, the script has no path to record, other than mentions. */
export function mayBuildPaths(code: string, { isApp }: ScriptOwner): boolean {
  if (OWN_LOCATION.test(code) || mayUseWorkingFolder(code)) return true;
  return isApp && (FILE_MODULE.test(code) || FILE_FUNCTION_WORD.test(code));
}

export function mayUseWorkingFolder(code: string): boolean {
  return WORKING_FOLDER.test(code);
}

/** Whether a text has the form of a relative path or glob. A single word has. */
export function isPathSyntax(text: string): boolean {
  if (text.length > MAX_PATH_LENGTH || !PATH_CHARACTERS.test(text)) return false;
  // A text with no name in it, such as `./` or a media type of two stars, would match everything.
  return /\p{L}/u.test(text) && !MEDIA_TYPE.test(text);
}

/** Whether a text alone suggests a path, as `db/seeds`, `schema.graphql` and `docs/*.yml` do. */
export function looksLikePath(text: string): boolean {
  return (text.includes('/') || FILE_NAME.test(text)) && isPathSyntax(text);
}

/** Whether a name, such as `root`, `viewsDir` or `TEMPLATE_PATH`, suggests a folder. */
export function isFolderWord(name: string | undefined): boolean {
  return name !== undefined && FOLDER_WORD.test(name);
}

/** If this is false, no name in the script makes a mention of a string that looks like no path. */
export function mayNameFolders(code: string): boolean {
  return FOLDER_WORD_IN_CODE.test(code);
}
