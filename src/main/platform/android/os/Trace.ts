import { api, field, java, JavaObject } from '@vm';

/** As on a device where no trace is being recorded. */
@java('android.os.Trace', { since: 18 })
export class Trace extends JavaObject {
  @field('J', { hidden: true }) static readonly TRACE_TAG_APP = 0x1000n;

  @api('(J)Z', { hidden: true }) static isTagEnabled(_tag: bigint): boolean {
    return false;
  }

  @api('(Ljava/lang/String;)V', { inert: true }) static beginSection(_name: string): void {}

  @api('()V', { inert: true }) static endSection(): void {}

  @api('()Z', { since: 29 }) static isEnabled(): boolean {
    return false;
  }
}
