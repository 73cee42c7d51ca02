import { IllegalStateException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { catchUp, effects, type Effect } from '../engine/speaker';

@java('android.media.audiofx.AudioEffect', { since: 9 })
export class AudioEffect extends JavaObject implements Effect {
  session = 0;
  private isReleased = false;

  apply(_samples: Float32Array): void {}

  @api('(Z)I') setEnabled(enabled: boolean): number {
    this.checkAlive();
    catchUp();
    if (enabled) effects.add(this);
    else effects.delete(this);
    return 0;
  }

  @api('()Z') getEnabled(): boolean {
    this.checkAlive();
    return effects.has(this);
  }

  @api('()Z') hasControl(): boolean {
    this.checkAlive();
    return true;
  }

  @api('()V') release(): void {
    effects.delete(this);
    this.isReleased = true;
  }

  private checkAlive(): void {
    if (this.isReleased) throw new IllegalStateException('called on uninitialized AudioEffect.');
  }
}
