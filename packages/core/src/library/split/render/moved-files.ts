import type { Node } from 'oxc-parser';
import { walk } from '../../../trace/scan/oxc-walker.ts';
import { isStyle, pathNamedBy, requestFor } from '../codebase/paths.ts';
import { scanFile } from '../codebase/scan.ts';
import { literalOf, parseCode, type Literal } from '../codebase/syntax.ts';
import type { Layout } from '../plan/layout.ts';

/** A string in a script that spells out the path of `file`. */
interface PathLiteral extends Literal {
  file: string;
}

interface PathSearch {
  literals: PathLiteral[];
  /** One of the files that the script also finds, or only finds, in some other way. */
  unrewritableFile: string | undefined;
}

const SCRIPT_FOLDER = /^(?:__dirname|import\.meta\.dirname)$/;
/** Matches `join`, `path.resolve`, and also the `(0, path_1.join)` that compilers write. */
const JOIN_FUNCTION = /\b(?:join|resolve)\)?$/;

/** Finds the `locatedFiles` whose path from `script` is not the same in the package. */
export function findMovedFiles(layout: Layout, script: string, locatedFiles: string[]): string[] {
  const place = layout.place(script);
  return locatedFiles.filter(
    (file) => requestFor(place, layout.place(file)) !== requestFor(script, file),
  );
}

/** Finds where a script spells out the paths of `files`, so that those can be rewritten. */
export function findPathLiterals(files: string[], script: string, code: string): PathSearch {
  // Paths in style sheets are never rewritten.
  if (files.length === 0 || isStyle(script)) return { literals: [], unrewritableFile: files[0] };
  const literals: PathLiteral[] = [];
  walk(parseCode(script, code), (node) => {
    const literal = pathLiteralOf(node, code);
    if (!literal) return;
    const file = pathNamedBy(script, literal.request);
    if (files.includes(file)) literals.push({ ...literal, file });
  });

  // Any file that a scan still finds with those strings blanked out is also found another way.
  const { paths: remainingPatterns } = scanFile(script, blankOut(code, literals));
  const remainingPaths = remainingPatterns.map((pattern) => pathNamedBy(script, pattern));
  const unrewritableFile = files.find(
    (file) => remainingPaths.includes(file) || !literals.some((literal) => literal.file === file),
  );
  return { literals, unrewritableFile };
}

function blankOut(code: string, literals: Literal[]): string {
  let blankedCode = code;
  for (const { start, end } of literals)
    blankedCode = blankedCode.slice(0, start) + '_'.repeat(end - start) + blankedCode.slice(end);
  return blankedCode;
}

/** The path in `new URL('a/b', import.meta.url)` or `join(__dirname, 'a', 'b')`. */
function pathLiteralOf(node: Node, code: string): Literal | undefined {
  if (node.type !== 'NewExpression' && node.type !== 'CallExpression') return undefined;
  const textOf = (part: Node | undefined): string => (part ? code.slice(part.start, part.end) : '');
  const callee = textOf(node.callee);
  const [firstArgument, ...laterArguments] = node.arguments;
  if (callee === 'URL' && textOf(laterArguments[0]) === 'import.meta.url')
    return literalOf(firstArgument);
  if (JOIN_FUNCTION.test(callee) && SCRIPT_FOLDER.test(textOf(firstArgument)))
    return mergeSegments(laterArguments, code);
  return undefined;
}

/** Treats the arguments `'a', 'b'` as the one string `'a/b'`, between their outermost quotes. */
function mergeSegments(nodes: Node[], code: string): Literal | undefined {
  const segments = nodes.flatMap((node) => literalOf(node) ?? []);
  const start = segments[0]?.start;
  const end = segments.at(-1)?.end;
  if (start === undefined || end === undefined || segments.length < nodes.length) return undefined;
  const hasMatchingQuotes = code[start - 1] === code[end];
  const isOnOneLine = !code.slice(start, end).includes('\n');
  if (!hasMatchingQuotes || !isOnOneLine) return undefined;
  return { request: segments.map(({ request }) => request).join('/'), start, end };
}
