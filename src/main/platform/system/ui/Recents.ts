import { Intent } from '@android/content/Intent';
import { Gravity } from '@android/view/Gravity';
import { KeyEvent } from '@android/view/KeyEvent';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import { LinearLayout } from '@android/widget/LinearLayout';
import { LinearLayoutParams } from '@android/widget/LinearLayoutParams';
import { ScrollView } from '@android/widget/ScrollView';
import { java } from '@vm';
import { liveRecords, type ActivityRecord } from '../activities/ActivityRecord';
import type { System } from '../System';
import { appButton, Click, label } from './app-views';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

function isListed({ declared, intent }: ActivityRecord): boolean {
  return !declared.excludeFromRecents && !intent.hasFlag(Intent.FLAG_ACTIVITY_EXCLUDE_FROM_RECENTS);
}

/** The tasks, with the latest at the bottom. Each can be brought back or closed. */
@java('com.android.systemui.Recents', { hidden: true })
export class Recents extends ScrollView {
  constructor(private readonly system: System) {
    super();
  }

  arrange(): void {
    const { activities, screen, ui } = this.system;
    const roots = activities.tasks.all
      .flatMap((task) => liveRecords(task).slice(0, 1))
      .filter(isListed);
    const list = new LinearLayout().initLinearLayout(this.getContext());
    const margin = screen.pixels(20);
    list.setOrientation(LinearLayout.VERTICAL);
    list.setGravity(roots.length > 0 ? Gravity.BOTTOM : Gravity.CENTER);
    list.setPadding(margin, margin, margin, margin);
    list.setOnClickListener(new Click(() => ui.closeRecents()));
    for (const root of roots)
      list.addViewWithParams(
        this.makeRow(root),
        new LinearLayoutParams(MATCH_PARENT, WRAP_CONTENT),
      );
    if (roots.length === 0) {
      list.addViewWithParams(
        label(this.getContext(), 'No recent apps', 18),
        new LinearLayoutParams(WRAP_CONTENT, WRAP_CONTENT),
      );
    }
    this.removeAllViews();
    this.setFillViewport(true);
    this.addView(list);
  }

  override dispatchKeyEvent(event: KeyEvent): boolean {
    if (event.getKeyCode() !== KeyEvent.KEYCODE_BACK) return super.dispatchKeyEvent(event);
    if (event.getAction() === KeyEvent.ACTION_UP) this.system.ui.closeRecents();
    return true;
  }

  private makeRow({ owner, declared, task }: ActivityRecord): View {
    const { activities, dreams, screen, ui } = this.system;
    const context = this.getContext();
    const open = appButton(context, owner, declared, 'left', () => {
      ui.closeRecents();
      dreams.stop();
      activities.bringToFront(task);
    });
    open.setGravity(Gravity.CENTER_VERTICAL);
    const close = label(context, '×', 28);
    close.setGravity(Gravity.CENTER);
    close.setContentDescription(`Close ${owner.labelOf(declared)}`);
    close.setOnClickListener(
      new Click(() => {
        this.system.memory.removeTask(task);
        this.arrange();
      }),
    );
    const row = new LinearLayout().initLinearLayout(context);
    row.setBaselineAligned(false);
    row.addViewWithParams(open, new LinearLayoutParams(0, WRAP_CONTENT, 1));
    row.addViewWithParams(close, new LinearLayoutParams(screen.pixels(48), MATCH_PARENT));
    return row;
  }
}
