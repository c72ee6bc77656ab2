// Run by `verify.run`, to ask Node's own resolvers where some loads lead in the project. It reads
// them as JSON from stdin, and prints a file or `null` for each. It loads nothing.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

export interface LoadQuestion {
  isImport: boolean;
  request: string;
  /** The path of the importer, which need not exist. */
  from: string;
  paths: string[] | undefined;
}

const questions: LoadQuestion[] = JSON.parse(readFileSync(0, 'utf8'));
console.log(JSON.stringify(questions.map(findFile)));

function findFile({ isImport, request, from, paths }: LoadQuestion): string | undefined {
  try {
    if (!isImport) return createRequire(from).resolve(request, paths && { paths });
    const specifier = isAbsolute(request) ? pathToFileURL(request).href : request;
    const file = fileURLToPath(import.meta.resolve(specifier, pathToFileURL(from).href));
    // `import.meta.resolve` also answers for a file that is not there.
    return existsSync(file) ? file : undefined;
  } catch {
    return undefined;
  }
}
