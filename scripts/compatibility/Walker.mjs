import { summaryOf } from './results.mjs';

/** A walk's own seed, so that it is the same whichever other screens are walked. */
function seedFor(seed, screen) {
  return (
    [...screen].reduce(
      (hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193),
      seed,
    ) >>> 0
  );
}

/** Walks one app's screens in turn, on a device that it keeps for as long as that stays clean. */
export class Walker {
  device = null;

  /** @param lab `TestDevice`, `randomWalk`, `DeviceFailure`, and the `setup` to boot from. */
  constructor(lab, path, { seed, inputs }) {
    Object.assign(this, { lab, path, seed, inputs });
  }

  async close() {
    await this.device?.handle.close();
    this.device = null;
  }

  /** Gives the result as the page keeps it, and for a problem its stack and the inputs before it. */
  async walk(screen) {
    const { TestDevice, randomWalk, DeviceFailure, setup } = this.lab;
    let trail = [];
    let problem;
    try {
      if (!this.device) {
        this.device = Object.assign(new TestDevice(setup), { allowProblems: true });
        await this.device.install(this.path);
      }
      await this.device.launch(screen);
      trail = await randomWalk(this.device, seedFor(this.seed, screen), this.inputs, screen);
      [problem] = this.device.problems;
      if (!problem) await this.tidy();
    } catch (error) {
      const { message, cause } = error;
      const kind = error instanceof DeviceFailure ? 'unsupported' : 'failed';
      problem = this.device?.problems[0] ?? {
        kind,
        summary: message,
        stack: (cause ?? error).stack,
      };
    }
    if (!problem) return { result: 'ok' };
    await this.close();
    const error = summaryOf(problem.summary);
    const lacks = problem.kind === 'unsupported' ? [summaryOf(problem.member ?? error)] : [];
    return { result: { outcome: problem.kind, error, lacks }, stack: problem.stack, trail };
  }

  async tidy() {
    const { device } = this;
    await device.handle.send({ type: 'clearData', package: device.package });
    await device.handle.send({ type: 'rotate', rotation: this.lab.setup.rotation });
    await device.advance();
    const { status } = device;
    if (status.foreground || status.dreaming || device.problems.length > 0) return this.close();
    device.notices.splice(0, Infinity, { type: 'status', status });
  }
}
