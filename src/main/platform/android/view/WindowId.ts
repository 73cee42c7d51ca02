import { api, identityHashCode, java, JavaObject } from '@vm';
import type { ViewRoot } from './ViewRoot';

@java('android.view.WindowId', { since: 18 })
export class WindowId extends JavaObject {
  constructor(private readonly window: ViewRoot) {
    super();
  }

  @api('()Z') isFocused(): boolean {
    return this.window.hasFocus;
  }

  override equals(other: unknown): boolean {
    return other instanceof WindowId && other.window === this.window;
  }

  override hashCode(): number {
    return identityHashCode(this.window);
  }
}
