// The choice of processes is tested on plain data, so that a fault in it can end nothing.
import { expect, test } from 'vitest';
import { selectStarted, type StartedCommand } from './end-processes.ts';
import { parsePsOutput, type ListedProcess } from './list-processes.ts';

/** Above the highest id that a system gives out, and so apart from the test's own. */
const SHELL = 5_000_000;
const [A, B, C] = [SHELL + 1, SHELL + 2, SHELL + 3];
const COMMAND: StartedCommand = { pid: SHELL, startTime: 100, hasExited: true, marker: 'MARK' };
const marked = { hasVariable: (name: string) => name === 'MARK' };

function listed(pid: number, fields: Partial<ListedProcess> = {}): ListedProcess {
  const stranger = { parent: 1, leader: pid, startTime: 200, hasVariable: () => false };
  return { pid, isZombie: false, ...stranger, ...fields };
}

test("the shell's session is chosen, also after the shell has gone", () => {
  const others = [listed(A, { leader: SHELL }), listed(B)];
  expect(selectStarted(COMMAND, others)).toEqual([A]);
  const running = { ...COMMAND, hasExited: false };
  expect(selectStarted(running, [listed(SHELL), ...others])).toEqual([SHELL, A]);
});

test('a daemon is known by the marker, and brings its children and its session', () => {
  const processes = [listed(C, { leader: B }), listed(B, { parent: A }), listed(A, marked)];
  expect(selectStarted(COMMAND, processes)).toEqual([A, B, C]);
});

test('a service that starts a program for the command is left alone, with its others', () => {
  const ofService = { parent: A, leader: A };
  const processes = [listed(A), listed(B, { ...ofService, ...marked }), listed(C, ofService)];
  expect(selectStarted(COMMAND, processes)).toEqual([B]);
});

test("a later process with the shell's id is left alone, with all that it has started", () => {
  const processes = [listed(SHELL), listed(A, { parent: SHELL, leader: SHELL })];
  expect(selectStarted(COMMAND, processes)).toEqual([]);
});

test('an id below 2, our own, an older process and an ended one are never chosen', () => {
  const likeOurs = { ...marked, leader: SHELL };
  const processes = [
    ...[-SHELL, -1, 0, 1, Number.NaN, process.pid].map((pid) => listed(pid, likeOurs)),
    listed(A, { ...likeOurs, startTime: 99 }),
    listed(B, { ...likeOurs, isZombie: true }),
    listed(C, { parent: 1 }),
  ];
  expect(selectStarted(COMMAND, processes)).toEqual([]);
});

test('the list of ps gives the same answers', () => {
  const output = [
    '    1     0     1 Ss   /sbin/launchd',
    `${A}     1 ${SHELL} S    sleep 100`,
    `${B}     1 ${B} Ss   node server.js PATH=/bin MARK=1`,
    `${C}     1 ${C} S+   grep MARK NO_MARK=1`,
  ].join('\n');
  expect(selectStarted({ ...COMMAND, startTime: undefined }, parsePsOutput(output))).toEqual([
    A,
    B,
  ]);
});
