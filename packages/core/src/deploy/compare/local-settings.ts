// An ignored file that the code cannot do without ships. Git may ignore it for a token.
import { shortList, type Warning } from '../../errors/errors.ts';
import { createExcludeMatcher } from '../../files/included-files.ts';
import { relativePath } from '../../project/disk.ts';
import { isLocalOnly } from './may-ship.ts';
import type { Walk } from './walk.ts';

const MAY_HOLD_SETTINGS = /\.(?:[cm]?js|json[5c]?|ya?ml|toml|ini|conf)$/;
/** A key such as `apiToken`, with a long value that is written out. */
const CREDENTIAL =
  /(?:token|secret|passw(?:or)?d|api_?key)["']?\s*[:=]\s*(?:["'][^"'\s]{8,}["']|[\w+/=-]{8,}$)/im;

/** Warns of the app's git-ignored settings that the walk has added, and that hold a credential. */
export function findLocalSettingsWarnings(walk: Walk): Warning[] {
  const isExcluded = createExcludeMatcher(walk.context.settings.exclude);
  const paths = [...walk.app.addedFiles]
    .filter(([path]) => !isExcluded(path))
    .flatMap(([path, file]) =>
      MAY_HOLD_SETTINGS.test(path) && 'source' in file ? file.source : [],
    )
    .filter((location) => isLocalOnly(walk, location, 'file'))
    .filter((location) => CREDENTIAL.test(walk.readSource(location)))
    .map((location) => relativePath(walk.app.dir, location));
  if (paths.length === 0) return [];
  const message =
    `The code needs ${shortList(paths)}, which git ignores and which may have credentials. ` +
    'To ship it on purpose, name it in `include`. If it is put in place later, name it in both ' +
    '`exclude` and `trace.allowMissing`.';
  return [{ code: 'SECRET_SHIPPED', message }];
}
