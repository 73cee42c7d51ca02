import type { FromGlHost, ToGlHost } from '@shared/gl/protocol';
import { Runner } from './Runner';

/** A GL host: a runner for each device that the lab sends here. */
export class Runners {
  private readonly lines = new Map<number, { device: number | null; runner: Runner }>();

  constructor(
    private readonly send: (message: FromGlHost) => void,
    private readonly Kind = Runner,
  ) {}

  take({ line, device, request }: ToGlHost): void {
    const entry = this.lines.get(line) ?? {
      device,
      runner: new this.Kind((news) => this.send({ line, news })),
    };
    this.lines.set(line, entry);
    if (request) return entry.runner.take(request);
    entry.runner.close();
    this.lines.delete(line);
  }

  ofDevice(device: number): Runner | undefined {
    return [...this.lines.values()].findLast((each) => each.device === device)?.runner;
  }
}
