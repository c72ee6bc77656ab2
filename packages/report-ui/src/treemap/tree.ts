import type {
  ArtifactReport,
  FileReport,
  PackageReport,
} from '../../../core/src/deploy/report/report.ts';

export interface TreeNode {
  /** `rest` stands for siblings that are too small to draw. */
  kind: 'artifact' | 'package' | 'folder' | 'file' | 'rest';
  name: string;
  path: string;
  size: number;
  /** Its share of the map: its size, with an empty file counted as one byte. */
  weight: number;
  fileCount: number;
  /** Largest first. */
  children: TreeNode[];
  parent?: TreeNode | undefined;
  file?: FileReport | undefined;
  /** The package that it is, or is in. */
  pkg?: PackageReport | undefined;
}

export interface Tree {
  artifact: ArtifactReport;
  root: TreeNode;
  /** Both by path. */
  packages: Map<string, TreeNode>;
  files: Map<string, TreeNode>;
}

/**
 * Groups files by package, then by folder. Every package is at the top, even one that is nested on
 * disk, so that its area is that of its own files.
 *
 * Its source is shipped in the page, so it must use nothing from outside itself.
 */
export function buildTree(artifact: ArtifactReport): Tree {
  function add(kind: TreeNode['kind'], name: string, path: string, parent?: TreeNode): TreeNode {
    const totals = { size: 0, weight: 0, fileCount: 0 };
    const node: TreeNode = { kind, name, path, ...totals, children: [], parent, pkg: parent?.pkg };
    parent?.children.push(node);
    return node;
  }

  const root = add('artifact', artifact.name, artifact.path);
  const packages = new Map<string, TreeNode>();
  for (const pkg of artifact.packages)
    packages.set(pkg.path, Object.assign(add('package', pkg.name, pkg.path, root), { pkg }));
  const folders = new Map([...packages, ['', root]]);

  function addPath(kind: 'file' | 'folder', path: string): TreeNode {
    const slash = path.lastIndexOf('/');
    const above = path.slice(0, Math.max(0, slash));
    const node = add(
      kind,
      path.slice(slash + 1),
      path,
      folders.get(above) ?? addPath('folder', above),
    );
    if (kind === 'folder') folders.set(path, node);
    return node;
  }

  const files = new Map<string, TreeNode>();
  for (const file of artifact.files)
    files.set(file.path, Object.assign(addPath('file', file.path), { file }));

  function total(node: TreeNode): void {
    if (node.file) {
      Object.assign(node, { size: node.file.size, weight: node.file.size || 1, fileCount: 1 });
      return;
    }
    // A folder that holds only another is drawn as one.
    for (let [only] = node.children; only?.kind === 'folder'; [only] = node.children) {
      if (node.kind !== 'folder' || node.children.length > 1) break;
      Object.assign(node, { name: `${node.name}/${only.name}`, path: only.path });
      node.children = only.children;
    }
    for (const child of node.children) {
      child.parent = node;
      total(child);
      node.size += child.size;
      node.weight += child.weight;
      node.fileCount += child.fileCount;
    }
    node.weight ||= 1;
    node.children.sort((a, b) => b.weight - a.weight);
  }

  total(root);
  return { artifact, root, packages, files };
}
