import { expect, test } from 'vitest';
import type { FileTree } from '../../../model/file-tree.ts';
import type { Manifest } from '../../../npm/manifest.ts';
import { findNativeCodeFaults } from './native-code.ts';

const DIR = 'node_modules/pkg';
const X64 = 62;
const ARM64 = 183;
const WITH_INSTALL_SCRIPT: Manifest = { scripts: { install: 'node fetch.js' } };

function createElfHeader(machine: number): Buffer {
  const header = Buffer.alloc(64);
  header.write('\x7fELF\x02\x01\x01', 'latin1');
  header.writeUInt16LE(machine, 18);
  return header;
}

/** The faults on linux-x64 of one package that has binaries for the given machines. */
function faultsOf(machineByPath: Record<string, number>, manifest: Manifest = {}): string[] {
  const tree: FileTree = new Map();
  for (const [path, machine] of Object.entries(machineByPath))
    tree.set(`${DIR}/${path}`, { content: createElfHeader(machine) });
  const target = { os: 'linux', cpu: 'x64', libc: undefined };
  return findNativeCodeFaults(tree, new Map([[DIR, manifest]]), target);
}

test('a package with no addon for the target gets one fault', () => {
  expect(faultsOf({ 'a.node': ARM64, 'b.node': ARM64 })).toEqual([
    'node_modules/pkg/a.node is compiled for linux-arm64, not for linux-x64',
  ]);
});

test('an addon for the target excuses the others, except one that the install compiled', () => {
  expect(faultsOf({ 'a.node': ARM64, 'b.node': X64 })).toEqual([]);
  expect(faultsOf({ 'build/Release/a.node': ARM64, 'b.node': X64 })).toHaveLength(1);
});

test('a library counts only where the install chose it', () => {
  expect(faultsOf({ 'lib.so': ARM64 })).toEqual([]);
  expect(faultsOf({ 'lib.so': ARM64 }, WITH_INSTALL_SCRIPT)).toHaveLength(1);
});

test('a file named for another system is a helper, unless it is an addon that was chosen', () => {
  expect(faultsOf({ 'watch_darwin.node': ARM64 })).toEqual([]);
  expect(faultsOf({ 'tool.exe': ARM64 }, WITH_INSTALL_SCRIPT)).toEqual([]);
  expect(faultsOf({ 'watch_darwin.node': ARM64 }, WITH_INSTALL_SCRIPT)).toHaveLength(1);
});

test("a package for another libc is excused by its twin for the target's", () => {
  const faultsWith = (twinName: string): string[] => {
    const tree: FileTree = new Map([
      ['node_modules/@db/linux-musl/a.node', { content: createElfHeader(ARM64) }],
      [`node_modules/${twinName}/a.node`, { content: createElfHeader(X64) }],
    ]);
    return findNativeCodeFaults(tree, new Map(), { os: 'linux', cpu: 'x64', libc: undefined });
  };
  expect(faultsWith('@db/linux-gnu')).toEqual([]);
  expect(faultsWith('@other/linux-gnu')).toHaveLength(1);
});
