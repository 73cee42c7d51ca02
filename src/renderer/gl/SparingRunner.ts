import type { GlRequest } from '@shared/gl/protocol';
import { Runner } from './Runner';

/** For a host with no screen. It holds each whole frame until it knows whether anything will see it. */
export class SparingRunner extends Runner {
  private held: (GlRequest & { type: 'run' }) | null = null;

  override take(request: GlRequest): void {
    const { held } = this;
    const frame = request.type === 'run' && request.isWholeFrame ? request : null;
    this.held = frame && { ...frame, question: undefined };
    if (held) super.take(held, held.context !== frame?.context);
    if (!frame) super.take(request);
    else if (frame.question !== undefined)
      this.tell({ type: 'answer', question: frame.question, answer: null });
  }
}
