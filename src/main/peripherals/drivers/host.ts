/** Serves one bus's driver to the lab, from inside the driver process. */
import { failed } from '@shared/peripherals/link';
import type { CancelIfOpen, Peripheral } from '@shared/peripherals/peripheral';
import { DriverProblem, type Driver } from './driver';
import type { FromDriver, OpenReply, ToDriver, Trouble } from './messages';

/** How long the hardware may take to be given back, once the lab has gone. */
const LONGEST_EXIT = 3000;
const LOAD_FAILURE =
  /MODULE_NOT_FOUND|ERR_DLOPEN_FAILED|No native build|Could not locate the bindings/;

function troubleOf(error: unknown): Trouble {
  if (error instanceof DriverProblem) return { message: error.message, fix: error.fix };
  const { code = '', message = String(error) } = error as NodeJS.ErrnoException;
  const [cause] = message.split('\n');
  return LOAD_FAILURE.test(code + message)
    ? {
        message: `Its driver library does not load: ${cause}`,
        fix: 'Install Dreamlab again with its optional packages: npm install --include=optional',
      }
    : { message: `Its driver failed: ${cause}`, fix: 'Plug it in again, and run dreamlab doctor' };
}

export function hostDriver(load: () => Promise<Driver>): void {
  // A send fails only when the lab has gone, and `disconnect` sees to that.
  const send = (message: FromDriver) => void process.send?.(message, () => {});
  const peripherals = new Map<number, Peripheral>();
  const cancels = new Map<number, CancelIfOpen>();
  let watch: ReturnType<Driver['watch']> | undefined;

  const unwatch = async () => {
    const stopping = watch;
    watch = undefined;
    await (
      await stopping?.catch(() => undefined)
    )?.();
  };

  const close = async (handle: number) => {
    const peripheral = peripherals.get(handle);
    peripherals.delete(handle);
    await peripheral?.close();
  };

  async function perform(
    message: Extract<ToDriver, { call: number }>,
  ): Promise<OpenReply | undefined> {
    switch (message.type) {
      case 'watch':
        watch = load().then((driver) =>
          driver.watch({
            found: (found) => send({ type: 'found', found }),
            gone: (spec) => send({ type: 'gone', spec }),
            problem: (problem) => send({ type: 'problem', trouble: troubleOf(problem) }),
          }),
        );
        return void (await watch);
      case 'unwatch':
        return void (await unwatch());
      case 'open': {
        const { name, peripheral } = await (await load()).open(message.address);
        peripherals.set(message.call, peripheral);
        return { name, bus: peripheral.bus, description: peripheral.description };
      }
      case 'close':
        return void (await close(message.handle));
    }
  }

  function request({ handle, id, request }: Extract<ToDriver, { type: 'request' }>): void {
    const answer: Parameters<Peripheral['request']>[1] = (result) => {
      if (cancels.delete(id)) send({ type: 'reply', id, result });
    };
    cancels.set(id, undefined);
    try {
      const peripheral = peripherals.get(handle);
      const cancel = peripheral ? peripheral.request(request, answer) : answer(failed('detached'));
      if (cancels.has(id)) cancels.set(id, cancel);
    } catch (error) {
      answer(failed('error', troubleOf(error).message));
    }
  }

  process.on('message', (message: ToDriver) => {
    if ('call' in message) {
      const { call } = message;
      return void perform(message).then(
        (value) => send({ type: 'done', call, value: value ?? null }),
        (error) => send({ type: 'refused', call, trouble: troubleOf(error) }),
      );
    }
    switch (message.type) {
      case 'ping':
        return send({ type: 'pong' });
      case 'request':
        return request(message);
      case 'cancel':
        return cancels.get(message.id)?.();
      case 'reset':
        return peripherals.get(message.handle)?.reset?.();
      case 'start': {
        const { handle } = message;
        return peripherals.get(handle)?.open({
          emit: (event) => send({ type: 'event', handle, event }),
          lost: (reason) => send({ type: 'lost', handle, reason }),
        });
      }
    }
  });

  const giveBack = (status: number) => {
    setTimeout(() => process.exit(status), LONGEST_EXIT);
    void Promise.allSettled([unwatch(), ...[...peripherals.keys()].map(close)]).then(() =>
      process.exit(status),
    );
  };
  process.once('disconnect', () => giveBack(0));
  process.once('SIGTERM', () => giveBack(1));
  process.on('uncaughtException', (error) => {
    console.error(String(error));
    giveBack(1);
  });
  // A terminal sends these to the lab too, which closes its drivers in order.
  for (const signal of ['SIGINT', 'SIGHUP']) process.on(signal, () => {});
}
