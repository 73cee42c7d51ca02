import type { Dialog } from '@android/app/Dialog';
import type { Context } from '@android/content/Context';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import type { ActivityRecord } from '../activities/ActivityRecord';
import type { System } from '../System';

interface Prompt {
  make(context: Context): Dialog;
  over: ActivityRecord | null;
}

/** The system's questions. On Android each is an activity, so the one beneath it is paused. */
export class Prompts {
  private waiting: Prompt[] = [];
  private shown: Prompt | null = null;
  private dialog: Dialog | null = null;

  constructor(private readonly system: System) {}

  /**
   * Gives the function that takes it away, which the dialog's buttons have to call.
   * @param over The activity that it belongs to. It shows only while that one is in front.
   */
  open(make: Prompt['make'], over: ActivityRecord | null = null): () => void {
    const prompt = { make, over };
    this.waiting.push(prompt);
    this.system.activities.settle();
    return () => {
      this.waiting = this.waiting.filter((each) => each !== prompt);
      this.system.activities.settle();
    };
  }

  /** Shows the prompt that is due over the activity in front, and says whether there is one. */
  cover(front: ActivityRecord | null): boolean {
    this.waiting = this.waiting.filter(({ over }) => !over?.finishing);
    const due = this.waiting.find(({ over }) => over === null || over === front) ?? null;
    if (due !== this.shown) {
      this.shown = due;
      this.system.ui.withContext((context) => {
        this.dialog?.dismiss();
        this.dialog = due && due.make(context);
        this.dialog?.getWindow().setType(WindowLayoutParams.TYPE_SYSTEM_DIALOG);
        this.dialog?.show();
      });
    }
    return due !== null;
  }
}
