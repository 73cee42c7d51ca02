import { expect, test } from 'vitest';
import { dreamlab, run } from '../support/command';

const APP = 'test/apps/listened/app.apk';
const TESTS = 'test/apps/listened-tests/app.apk';
const ON_A_PHONE = [APP, '--instrument', TESTS, '--device', 'phone@18'];

test('a JUnit 3 suite drives its app, and each test is reported', async () => {
  const { status, runs } = await run(...ON_A_PHONE);
  const [{ outcome, error, instrumentation }] = runs;
  expect([status, outcome, error]).toEqual([1, 'failed', '2 of 8 tests failed']);
  expect(instrumentation.tests.map((each) => `${each.name.split('#')[1]} ${each.outcome}`)).toEqual(
    [
      'testAndroidTestCaseSetupProperly passed',
      'testFails failed',
      'testThrows error',
      'testBlockingMonitor passed',
      'testKeys passed',
      'testMainThread passed',
      'testMonitor passed',
      'testUiAutomation passed',
    ],
  );
  expect(instrumentation.tests[1].stack).toContain('sum expected:<5> but was:<4>');
});

test('an argument chooses one test', async () => {
  const name = 'test.listened.tests.OutcomeTest#testAndroidTestCaseSetupProperly';
  const { status, runs } = await run(...ON_A_PHONE, '-e', `class=${name}`);
  expect(status).toBe(0);
  expect(runs[0].instrumentation.result).toEqual({ code: -1, values: { stream: 'OK (1 test)' } });
});

test('a test APK for another app is refused', async () => {
  const { status, stderr } = await dreamlab('run', TESTS, '--instrument', TESTS);
  expect(status).toBe(2);
  expect(stderr).toContain('declares no instrumentation that targets test.listened.tests');
});
