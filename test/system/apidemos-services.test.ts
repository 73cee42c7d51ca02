/** ApiDemos' App > Service screens, by clicking. */
import { expect, test } from 'vitest';
import { API_DEMOS } from '../support/command';
import { startApp } from '../support/device';

async function open(activity: string, spec = 'phone@19') {
  const device = await startApp(spec, API_DEMOS, `.app.${activity}`);
  const list = () => device.handle.send({ type: 'processes' });
  const services = async () => (await list()).processes.flatMap((process) => process.services);
  const status = async () => (await device.view('#callback')).text;
  return { device, list, services, status };
}

test('Local Service Controller and Binding', async () => {
  const { device, services } = await open('LocalServiceActivities$Controller');
  await device.tap('Start Service');
  expect(await services()).toMatchObject([{ started: true, mode: 'sticky' }]);
  await device.tap('Stop Service');
  expect(await device.texts()).toContain('Local service has stopped');
  await device.advance(3000);
  await device.launch('.app.LocalServiceActivities$Binding');
  await device.tap('Bind Service');
  expect(await device.texts()).toContain('Connected to local service');
  await device.tap('Unbind Service');
  expect(await services()).toEqual([]);
});

test.each(['phone@10', 'phone@32'])(
  'Remote Service Binding, with Kill Process, on %s',
  async (spec) => {
    const { device, list, status, services } = await open('RemoteService$Binding', spec);
    const remote = async () =>
      (await list()).processes.find(({ name }) => name.endsWith(':remote'));
    await device.tap('Bind Service');
    await device.advance(3000);
    expect(await status()).toMatch(/^Received from service: [3-5]$/);
    const { pid } = await remote();
    await device.tap('Kill Process');
    expect(await status()).toBe('Disconnected.');
    await device.advance(7000);
    expect(await status()).toMatch(/^Received from service/);
    expect((await remote()).pid).not.toBe(pid);
    await device.tap('Unbind Service');
    expect(await services()).toEqual([]);
  },
);

test('Remote Service Controller and Binding Options', async () => {
  const { device, list, status, services } = await open('RemoteService$Controller');
  await device.tap('Start Service');
  expect((await list()).processes[1]).toMatchObject({ importance: 'service' });
  await device.tap('Stop Service');
  expect(await services()).toEqual([]);
  await device.launch('.app.RemoteService$BindingOptions');
  await device.tap('#bind_important');
  expect(await status()).toBe('Attached.');
  expect((await list()).processes[1]).toMatchObject({ importance: 'foreground' });
});

test('Messenger Service', async () => {
  const { device, status, services } = await open('MessengerServiceActivities$Binding');
  await device.tap('Bind Service');
  expect(await status()).toMatch(/^Received from service: -?\d+$/);
  await device.tap('Unbind Service');
  expect(await services()).toEqual([]);
});

test('Service Start Arguments, with Kill Process', async () => {
  const { device, services } = await open('ServiceStartArguments$Controller');
  const handled = () =>
    device.log('ServiceStartArguments').filter((line) => line.startsWith('Message'));
  await device.tap('#start3');
  await device.tap('Kill Process');
  await device.advance(8000);
  expect(handled()).toEqual([expect.stringContaining('Three'), expect.stringContaining('Three')]);
  expect(await services()).toEqual([]);
  await device.launch('.app.ServiceStartArguments$Controller');
  await device.tap('#startfail');
  await device.advance(8000);
  expect(handled().at(-1)).toContain('Failure');
});

test('Foreground Service Controller', async () => {
  const { device, services } = await open('ForegroundService$Controller');
  await device.tap('Start Service Foreground');
  expect(await services()).toMatchObject([{ foreground: true }]);
  await device.tap('Start Service Background');
  expect(await services()).toMatchObject([{ foreground: false, started: true }]);
  await device.tap('Stop Service');
  expect(await services()).toEqual([]);
});
