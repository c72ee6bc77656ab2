import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { compareText } from '../../encoding/json.ts';
import { PackageSplitterError } from '../../errors/errors.ts';
import type { Bundle } from '../../model/bundle.ts';

interface Folder {
  /** What each compiler or output has written there. */
  parts: Map<unknown, Bundle>;
  queue: Promise<unknown>;
}

/**
 * Several compilers may write to one folder, each with its own instance of the plugin, and the
 * folder has one package.json. Only the process as a whole can see that, so this state is global.
 */
const folders = new Map<string, Folder>();

/** One writer's part in an output folder. */
export interface Share {
  /** Its own bundle, joined with those that others have written there. With none, that very object. */
  whole(): Bundle;
  /** Notes that its bundle is on disk, and runs `work` while no other writer's is running. */
  whenWritten(work: () => Promise<void>): Promise<void>;
}

/** `bundle` takes the place of what `writer` put in that folder before. */
export function shareFolder(writer: unknown, bundle: Bundle): Share {
  const folder: Folder = folders.get(bundle.dir) ?? { parts: new Map(), queue: Promise.resolve() };
  folders.set(bundle.dir, folder);
  const entryFiles = new Set(bundle.entries.map(({ file }) => file));
  const others = (): Bundle[] => {
    for (const [other, { entries }] of folder.parts) {
      const files = entries.flatMap(({ file }) => file ?? []);
      const gone = !files.some((file) => existsSync(join(bundle.dir, file)));
      if (other !== writer && (gone || files.some((file) => entryFiles.has(file))))
        folder.parts.delete(other);
    }
    return [...folder.parts].flatMap(([other, part]) => (other === writer ? [] : part));
  };
  return {
    whole: () => (others().length === 0 ? bundle : merge(bundle.dir, [bundle, ...others()])),
    whenWritten(work) {
      folder.parts.set(writer, bundle);
      const result = folder.queue.then(work);
      folder.queue = result.catch(() => undefined);
      return result;
    },
  };
}

function merge(dir: string, bundles: Bundle[]): Bundle {
  // Only `.js` files take their module system from package.json.
  const plain = bundles.filter(({ entries }) => entries.some(({ file }) => file?.endsWith('.js')));
  const types = new Set((plain.length > 0 ? plain : bundles).map(({ type }) => type));
  if (types.size > 1 && plain.length > 0) {
    throw new PackageSplitterError(
      'MODULE_TYPE_CONFLICT',
      'ES modules and CommonJS are both written here as .js files, and one package.json cannot describe both.',
      {
        file: dir,
        hint: 'Name the files of one output .mjs or .cjs, or give each output its own folder.',
      },
    );
  }
  const type = types.has('commonjs') ? 'commonjs' : 'module';
  const ordered = bundles.toSorted(
    (a, b) =>
      Number(b.type === type) - Number(a.type === type) ||
      compareText(a.files[0] ?? '', b.files[0] ?? ''),
  );
  return {
    dir,
    type,
    entries: ordered.flatMap(({ entries }) => entries),
    files: [...new Set(ordered.flatMap(({ files }) => files))],
  };
}
