import type { TreeNode } from './treemap/tree.ts';

const numberFormat = new Intl.NumberFormat('en-US');

export function formatBytes(size: number): string {
  if (size < 1000) return `${size} B`;
  // Each limit is the first size that would round up to 1000.0 in its unit.
  if (size < 999_950) return `${(size / 1e3).toFixed(1)} kB`;
  if (size < 999_950_000) return `${(size / 1e6).toFixed(1)} MB`;
  return `${(size / 1e9).toFixed(2)} GB`;
}

export function formatNumber(count: number): string {
  return numberFormat.format(count);
}

/** For example, `1 file` or `1,200 files`. */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** The name of a node, with the version if the node is a package. */
export function titleOf({ kind, name, pkg }: TreeNode): string {
  return kind === 'package' && pkg ? `${name}@${pkg.version}` : name;
}
