import { expect, test } from 'vitest';
import { API_DEMOS } from '../support/command';
import { Key, startApp, type TestDevice } from '../support/device';
import { allTexts, pullShade, startEvents } from '../support/events';

async function swipe(device: TestDevice, text: string) {
  const { top } = (await device.view(text)).bounds;
  await device.drag([200, top + 10], [700, top + 10], { steps: 3 });
}

async function shadeTexts(device: TestDevice) {
  await pullShade(device);
  const texts = await allTexts(device);
  await device.press(Key.BACK);
  return texts;
}

test.each([19, 28])('at level %i the shade expands, opens, dismisses and clears', async (level) => {
  const events = await startEvents(level, ['events-23']);
  const { device } = events;
  await events.run(
    'notify Pinned id=1 ongoing progress=40',
    'notify Mail id=2 inbox',
    'notify Spare id=3',
    'notify Chat id=4 big',
    'notify Gone id=5',
    'notifyCancel it id=5',
  );
  await pullShade(device);
  expect(
    (await allTexts(device)).filter((text) => /^(Pinned|Mail|Spare|Chat|Gone|Reply)$/.test(text)),
  ).toEqual(['Pinned', 'Chat', 'Spare', 'Mail']);
  await device.tap('Expand');
  expect(await events.tap('Reply')).toEqual(['test.events23 got replied']);
  await device.tap('Expand');
  expect(await allTexts(device)).toContain('Second line');

  await swipe(device, 'Pinned');
  await swipe(device, 'Spare');
  expect(events.said()).toEqual(['test.events23 got deleted']);
  expect(await events.tap('Chat')).toEqual(['opened Chat']);
  await pullShade(device);
  expect(await events.tap('Clear all')).toEqual(['test.events23 got deleted']);
  expect(
    (await shadeTexts(device)).filter((text) => /^(Pinned|Mail|Spare|Chat)$/.test(text)),
  ).toEqual(['Pinned']);
  await events.forceStop();
  expect(await shadeTexts(device)).toContain('No notifications');
});

test('a notification needs an intent before 11, and a permission to vibrate before 17', async () => {
  const at10 = await startEvents(10);
  expect(await at10.run('notify Plain byHand noIntent', 'notify Custom byHand')).toEqual([
    expect.stringMatching(/^IllegalArgumentException: contentIntent required/),
  ]);
  await pullShade(at10.device);
  expect(await at10.tap('Custom')).toEqual(['test.events got tapped']);
  expect(await (await startEvents(11)).run('notify Plain byHand noIntent')).toEqual([]);
  expect(await (await startEvents(16)).run('notify Buzz defaults=2')).toEqual([
    'SecurityException: Requires VIBRATE permission',
  ]);
  expect(await (await startEvents(17)).run('notify Buzz defaults=2')).toEqual([]);
});

test('a ticker passes through the status bar before 21, where an urgent notification peeks', async () => {
  for (const [level, shown, hidden] of [
    [20, 'Hurry', 'Urgent'],
    [21, 'Urgent', 'Hurry'],
  ] as const) {
    const events = await startEvents(level);
    await events.run('notify Urgent ticker=Hurry priority=1 defaults=1');
    expect(await allTexts(events.device)).toContain(shown);
    expect(await allTexts(events.device)).not.toContain(hidden);
    await events.wait(5);
    expect(await allTexts(events.device)).not.toContain(shown);
  }
});

test('a small icon is required from target 23 and a silhouette from 21, and a bad one stops the app', async () => {
  const events = await startEvents(23, ['events-3']);
  const { device } = events;
  expect(await events.run('notify Blank icon=0', 'notifyCount', 'notify Red redIcon')).toEqual([
    'active 0',
  ]);
  expect((await device.pixels())(30, 24)).toBe('#ff0000');
  await events.open('events');
  expect(await events.run('notify Blank icon=0', 'notify Red redIcon')).toEqual([
    expect.stringMatching(
      /^IllegalArgumentException: Invalid notification \(no valid small icon\)/,
    ),
  ]);
  expect((await device.pixels())(30, 24)).toBe('#ffffff');

  device.allowProblems = true;
  await events.run('notify Broken id=2 icon=0x7f020099');
  expect(device.problems).toMatchObject([
    {
      kind: 'crashed',
      package: 'test.events',
      summary: expect.stringContaining('Bad notification posted'),
    },
  ]);
});

test.each([
  [23, 'Summary'],
  [24, 'Member'],
])('at level %i a group shows its %s', async (level, shown) => {
  const events = await startEvents(level);
  await events.run('notify Member id=1 group=g', 'notify Summary id=2 group=g summary');
  expect(
    (await shadeTexts(events.device)).filter((text) => /^(Member|Summary)$/.test(text)),
  ).toEqual([shown]);
});

test('from level and target 26 a notification needs a channel, which is kept and cannot be raised', async () => {
  const events = await startEvents(26, ['events-23']);
  expect(await events.run('notify Old', 'notifyCount')).toEqual(['active 1']);
  await events.open('events');
  expect(await events.run('notify Lost', 'notify Lost channel=news', 'notifyCount')).toEqual([
    'active 0',
  ]);
  expect(events.rules).toContain('notifications-need-channel');
  expect(
    await events.run(
      'notifyChannel news importance=2',
      'notify Brief channel=news timeout=2000',
      'notifyCount',
    ),
  ).toEqual(['importance 2', 'active 1']);
  expect(await events.wait(2)).toEqual(['test.events got deleted']);

  const rebooted = await startEvents(26, [], { files: events.device.files });
  await rebooted.switchTo('test.events');
  expect(await rebooted.run('notifyChannel news importance=4')).toEqual(['importance 2']);
});

test('from level 33 the user must allow notifications, and from 34 can dismiss an ongoing one', async () => {
  const post = [
    'notifyChannel news importance=3',
    'notify Pinned channel=news ongoing',
    'notifyCount',
  ];
  expect((await (await startEvents(32)).run(...post)).at(-1)).toBe('active 1');
  for (const level of [33, 34]) {
    const events = await startEvents(level);
    expect((await events.run(...post)).at(-1)).toBe('active 0');
    await events.run('permission POST_NOTIFICATIONS ask');
    expect(await events.tap('Allow')).toEqual(['answered [0]']);
    await events.run(...post);
    await pullShade(events.device);
    await swipe(events.device, 'Pinned');
    expect((await allTexts(events.device)).includes('Pinned')).toBe(level === 33);
  }
  const old = await startEvents(33, ['events-23']);
  await old.run('notifyChannel news importance=3');
  expect(await allTexts(old.device)).toContain('Allow Events 23 to send you notifications?');
  await old.tap('Allow');
  expect((await old.run(...post)).at(-1)).toBe('active 1');
});

test.each([10, 19, 28])("ApiDemos' status bar notifications work at level %i", async (level) => {
  const device = await startApp(`phone@${level}`, API_DEMOS, '.app.StatusBarNotifications');
  await device.tap('#happy');
  expect(await shadeTexts(device)).toEqual(expect.arrayContaining(['Mood ring', 'I am happy']));
  await device.tap('#sadViews');
  await pullShade(device);
  expect(await allTexts(device)).not.toContain('Mood ring');
  await device.tap('I am sad');
  expect(device.status?.foreground).toContain('NotificationDisplay');
});

test("ApiDemos' incoming message opens with its back stack, and its service posts moods", async () => {
  const device = await startApp('phone@19', API_DEMOS, '.app.IncomingMessage');
  await device.tap('#notify_app');
  await pullShade(device);
  await device.tap('Joe');
  expect(device.status?.foreground).toContain('IncomingMessageView');
  await device.press(Key.BACK);
  expect(await allTexts(device)).toContain('IncomingMessage');

  await device.launch('.app.NotifyingController');
  await device.tap('#notifyStart');
  await pullShade(device);
  expect(await allTexts(device)).toContain('I am happy');
  await device.advance(4000);
  expect(await allTexts(device)).toContain('I am ok');
  await device.press(Key.BACK);
  await device.tap('#notifyStop');
  expect(await shadeTexts(device)).toContain('No notifications');
});
