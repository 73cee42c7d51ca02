import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { dreamlab, scratchFile } from '../support/command';

const DEX = 'test/programs/endings/classes.dex';

test.for([
  { args: ['echo', '--json', 'é'], status: 0, stdout: '[echo, --json, é]\nhook\n', stderr: /^$/ },
  { args: ['exit'], status: 7, stdout: 'hook\n', stderr: /^$/ },
  {
    args: ['throw'],
    status: 1,
    stdout: 'hook\n',
    stderr:
      /^Exception in thread "main" java.lang.Error: thrown\n\tat Main.main\(Main.java:\d+\)\n$/,
  },
  {
    args: ['native'],
    status: 3,
    stdout: '',
    stderr: /^Native code \(Main.inNativeCode\) is not implemented/,
  },
  {
    args: ['wait'],
    status: 1,
    stdout: '',
    stderr: /^dreamlab: every thread waits for ever\n"main" waiting/,
  },
])(
  'a program that is told $args ends with status $status',
  async ({ args, status, stdout, stderr }) => {
    expect(await dreamlab('dex', DEX, 'Main', ...args)).toEqual({
      status,
      stdout,
      stderr: expect.stringMatching(stderr),
    });
  },
);

test('a JAR runs, with its class in a second DEX file', async () => {
  const files = {
    'classes.dex': readFileSync('test/programs/arithmetic/classes.dex'),
    'classes2.dex': readFileSync(DEX),
  };
  expect(await dreamlab('dex', scratchFile('two.jar', zipSync(files)), 'Other')).toMatchObject({
    status: 0,
    stdout: 'other\n',
  });
});

test.for<[RegExp, () => string[]]>([
  [/not a DEX, JAR or APK/, () => ['package.json', 'Main']],
  [/cut off/, () => [scratchFile('cut.dex', readFileSync(DEX).subarray(0, 300)), 'Main']],
  [/has no class Absent/, () => [DEX, 'Absent']],
  [/no static main/, () => [DEX, 'Main$1']],
])('bad input gets one line that says %s', async ([cause, args]) => {
  const { status, stderr } = await dreamlab('dex', ...args());
  expect(status).toBe(2);
  expect(stderr).toMatch(/^dreamlab: .*\n$/);
  expect(stderr).toMatch(cause);
});

test.for([
  { level: '29', name: 'android.nowhere.Hidden', status: 3, stderr: /Hidden is not implemented/ },
  { level: '29', name: 'android.renderscript.RenderScript', status: 3, stderr: /not implemented/ },
  { level: '10', name: 'android.renderscript.RenderScript', status: 1, stderr: /ClassNotFound/ },
])('dying for want of $name on level $level ends with status $status', async (expected) => {
  const probes = 'test/programs/probes/classes.dex';
  const ended = await dreamlab('dex', '--level', expected.level, probes, 'Main', expected.name);
  expect(ended.stderr).toMatch(expected.stderr);
  expect(ended.status).toBe(expected.status);
});
