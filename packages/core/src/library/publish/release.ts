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
  /** All but `unchanged` are published. `bumped` has a new version, and nothing else that is new. */
  status: 'new' | 'changed' | 'bumped' | 'unchanged';
  /** The version that the package has once the run is over. */
  version: string;
  /** The published version that it was compared with. */
  previous?: string | undefined;
  changes?: Changes | undefined;
  tag: string;
  registry: string;
}

export function differs({ added, removed, changed, fields }: Changes): boolean {
  return added.length + removed.length + changed.length + fields.length > 0;
}
