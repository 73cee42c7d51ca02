import { DialogClickListener } from '@android/content/DialogInterface';
import { java, JavaObject } from '@vm';

/** What a button of one of the system's dialogs does. */
@java('com.android.systemui.Answer', { hidden: true, implements: [DialogClickListener] })
export class Answer extends JavaObject implements DialogClickListener {
  constructor(private readonly action: () => void) {
    super();
  }

  onClick(): void {
    this.action();
  }
}
