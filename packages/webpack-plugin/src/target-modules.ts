import type { Compiler } from 'webpack';

// These are the names that the presets of webpack and Rspack make external.
const ELECTRON = 'clipboard crash-reporter electron ipc native-image original-fs screen shell';
const ELECTRON_MAIN =
  'app auto-updater browser-window content-tracing dialog global-shortcut ipc-main menu ' +
  'menu-item power-monitor power-save-blocker protocol session tray web-contents';
const ELECTRON_RENDERER = 'desktop-capturer ipc-renderer remote web-frame';

const MODULES_BY_PRESET = [
  ['electron', ELECTRON],
  ['electronMain', `${ELECTRON} ${ELECTRON_MAIN}`],
  ['electronPreload', `${ELECTRON} ${ELECTRON_RENDERER}`],
  ['electronRenderer', `${ELECTRON} ${ELECTRON_RENDERER}`],
  ['nwjs', 'nw.gui'],
] as const;

/** The modules that `target` leaves to the runtime, besides those that are built into Node. */
export function listTargetModules({ options }: Compiler): string[] {
  return MODULES_BY_PRESET.flatMap(([preset, names]) =>
    options.externalsPresets[preset] ? names.split(' ') : [],
  );
}
