import type { ArtifactReport, FileReport, PackageReport } from '@package-splitter/core/report';

export interface TreeNode {
  /** A `rest` node stands for siblings that are too small to draw. */
  kind: 'artifact' | 'package' | 'folder' | 'file' | 'rest';
  name: string;
  path: string;
  size: number;
  /** The node's share of the map: its size, with an empty file counted as one byte. */
  weight: number;
  fileCount: number;
  /** The largest child comes first. */
  children: TreeNode[];
  parent?: TreeNode | undefined;
  file?: FileReport | undefined;
  /** The package that the node is, or is in. */
  pkg?: PackageReport | undefined;
}

/** Nodes by their path in the artifact. */
type NodesByPath = Map<string, TreeNode>;

export interface Tree {
  artifact: ArtifactReport;
  root: TreeNode;
  packages: NodesByPath;
  files: NodesByPath;
}

/**
 * Groups files by package, then by folder. Every package is at the top, even one that is nested on
 * disk, so that its area is that of its own files.
 */
export function buildTree(artifact: ArtifactReport): Tree {
  const root = addNode('artifact', artifact.name, artifact.path);
  const packages: NodesByPath = new Map();
  for (const pkg of artifact.packages) {
    const node = addNode('package', pkg.name, pkg.path, root);
    node.pkg = pkg;
    packages.set(pkg.path, node);
  }

  const folders: NodesByPath = new Map([...packages, ['', root]]);
  const files: NodesByPath = new Map();
  for (const file of artifact.files) {
    const node = addNodeAtPath('file', file.path, folders);
    node.file = file;
    files.set(file.path, node);
  }

  completeNode(root);
  return { artifact, root, packages, files };
}

function addNode(kind: TreeNode['kind'], name: string, path: string, parent?: TreeNode): TreeNode {
  const totals = { size: 0, weight: 0, fileCount: 0 };
  const node: TreeNode = { kind, name, path, ...totals, children: [], parent, pkg: parent?.pkg };
  parent?.children.push(node);
  return node;
}

/** Also adds each folder above the path that is not yet in `folders`. */
function addNodeAtPath(kind: 'file' | 'folder', path: string, folders: NodesByPath): TreeNode {
  const lastSlash = path.lastIndexOf('/');
  const parentPath = path.slice(0, Math.max(0, lastSlash));
  const parent = folders.get(parentPath) ?? addNodeAtPath('folder', parentPath, folders);
  const node = addNode(kind, path.slice(lastSlash + 1), path, parent);
  if (kind === 'folder') folders.set(path, node);
  return node;
}

/** Fills in the totals of a node and of all below it, and sorts their children. */
function completeNode(node: TreeNode): void {
  if (node.file) {
    node.size = node.file.size;
    node.weight = node.file.size || 1;
    node.fileCount = 1;
    return;
  }
  if (node.kind === 'folder') mergeLoneSubfolders(node);
  for (const child of node.children) {
    child.parent = node;
    completeNode(child);
    node.size += child.size;
    node.weight += child.weight;
    node.fileCount += child.fileCount;
  }
  node.weight ||= 1;
  node.children.sort((a, b) => b.weight - a.weight);
}

/** A folder that holds nothing but another folder is drawn as one, such as `dist/esm`. */
function mergeLoneSubfolders(folder: TreeNode): void {
  while (folder.children.length === 1) {
    const [child] = folder.children;
    if (child?.kind !== 'folder') return;
    folder.name = `${folder.name}/${child.name}`;
    folder.path = child.path;
    folder.children = child.children;
  }
}
