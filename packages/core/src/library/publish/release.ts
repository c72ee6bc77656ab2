/** How a package differs from a published version of it. */
export interface Changes {
  added: string[];
  removed: string[];
  changed: string[];
  /** The fields of package.json that differ. */
  fields: string[];
}

/** What happens to one package. */
export interface Release {
  name: string;
  /** Every status but `unchanged` is published. `bumped` means that only the version is new. */
  status: 'new' | 'changed' | 'bumped' | 'unchanged';
  /** The version that the package has once the run is over. */
  version: string;
  /** The published version that the package was compared with. */
  previous?: string | undefined;
  changes?: Changes | undefined;
  tag: string;
  registry: string;
}

export function hasChanges({ added, removed, changed, fields }: Changes): boolean {
  return added.length + removed.length + changed.length + fields.length > 0;
}
