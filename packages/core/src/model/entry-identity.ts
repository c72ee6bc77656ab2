import type { BundleEntry } from './bundle.ts';

/** What stays the same when an entry is built again, even if its file gets another name. */
export interface EntryIdentity {
  /** The entry's file, with `[hash]` in place of each hash in its name. */
  pattern: string;
  /** The absolute path of the entry's own module, if that is a file. */
  source: string | undefined;
}

/** An entry of a bundler, with what tells it from the entries of other builds. */
export interface EmittedEntry extends BundleEntry {
  identity?: EntryIdentity | undefined;
  /** An earlier build wrote this entry, and it is known only from the output folder's record. */
  isRecorded?: boolean;
}
