import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import { TextUtils } from '@android/text/TextUtils';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, java, javaInterface, JavaObject } from '@vm';
import { ClipData, type ClipDescription } from './ClipData';
import type { Context } from './Context';
import { registerSystemService } from './system-services';

export interface OnPrimaryClipChangedListener {
  onPrimaryClipChanged(): void;
}
export const OnPrimaryClipChangedListener = javaInterface<OnPrimaryClipChangedListener>(
  'android.content.ClipboardManager$OnPrimaryClipChangedListener',
  { since: 11, methods: { onPrimaryClipChanged: '()V' } },
);

/** The device's one clipboard, which all of its apps share. */
export const clipboard = {
  clip: null as ClipData | null,
  /** Each listener, with the handler of its app's main thread. */
  listeners: new Map<OnPrimaryClipChangedListener, Handler>(),

  set(clip: ClipData | null): void {
    this.clip = clip;
    for (const [listener, handler] of this.listeners)
      handler.schedule(() => listener.onPrimaryClipChanged());
  },

  text(context: Context | null): CharSequence | null {
    return this.clip?.getItemAt(0).coerceToText(context) ?? null;
  },
};

/** All that there was before level 11. */
@java('android.text.ClipboardManager')
export class TextClipboardManager extends JavaObject {
  @api('()Ljava/lang/CharSequence;') getText(): CharSequence | null {
    return clipboard.text(null);
  }
  @api('(Ljava/lang/CharSequence;)V') setText(text: CharSequence | null): void {
    clipboard.set(ClipData.newPlainText(null, TextUtils.stringOrSpannedString(text)));
  }
  @api('()Z') hasText(): boolean {
    return !TextUtils.isEmpty(this.getText());
  }
}

@java('android.content.ClipboardManager', { since: 11 })
export class ClipboardManager extends TextClipboardManager {
  @api('(Landroid/content/ClipData;)V') setPrimaryClip(clip: ClipData): void {
    clipboard.set(clip);
  }
  @api('()V', { since: 28 }) clearPrimaryClip(): void {
    clipboard.set(null);
  }
  @api('()Landroid/content/ClipData;') getPrimaryClip(): ClipData | null {
    return clipboard.clip;
  }
  @api('()Z') hasPrimaryClip(): boolean {
    return clipboard.clip !== null;
  }
  @api('()Landroid/content/ClipDescription;') getPrimaryClipDescription(): ClipDescription | null {
    return clipboard.clip?.getDescription() ?? null;
  }

  @api('(Landroid/content/ClipboardManager$OnPrimaryClipChangedListener;)V')
  addPrimaryClipChangedListener(listener: OnPrimaryClipChangedListener): void {
    clipboard.listeners.set(listener, new Handler().initHandler(Looper.getMainLooper()));
  }

  @api('(Landroid/content/ClipboardManager$OnPrimaryClipChangedListener;)V')
  removePrimaryClipChangedListener(listener: OnPrimaryClipChangedListener): void {
    clipboard.listeners.delete(listener);
  }
}

registerSystemService('clipboard', {
  className: 'android.content.ClipboardManager',
  create: () => new ClipboardManager(),
});
