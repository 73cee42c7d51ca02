import { api, field, java, JavaObject } from '@vm';
import { beginSection, endSection } from './trace-sections';

/** Sections go into the session. Apps are told that tracing is off, so that they run as for a user. */
@java('android.os.Trace', { since: 18 })
export class Trace extends JavaObject {
  @field('J', { hidden: true }) static readonly TRACE_TAG_APP = 0x1000n;

  @api('(J)Z', { hidden: true }) static isTagEnabled(_tag: bigint): boolean {
    return false;
  }

  @api('(Ljava/lang/String;)V') static beginSection(name: string | null): void {
    beginSection(name ?? 'null');
  }

  @api('()V') static endSection(): void {
    endSection();
  }

  @api('()Z', { since: 29 }) static isEnabled(): boolean {
    return false;
  }

  @api('(Ljava/lang/String;I)V', { since: 29, inert: true })
  @api('endAsyncSection(Ljava/lang/String;I)V', { since: 29, inert: true })
  @api('setCounter(Ljava/lang/String;J)V', { since: 29, inert: true })
  static beginAsyncSection(): void {}
}
