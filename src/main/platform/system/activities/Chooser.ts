import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import { OnCancelListener } from '@android/content/DialogInterface';
import { Gravity } from '@android/view/Gravity';
import { LinearLayout } from '@android/widget/LinearLayout';
import { ScrollView } from '@android/widget/ScrollView';
import type { ManifestActivity } from '@apk/manifest';
import { java, JavaObject } from '@vm';
import type { Match } from '../packages/Packages';
import type { System } from '../System';
import { appButton } from '../ui/app-views';

export type Candidate = Match<ManifestActivity>;

const DIALOG = 'Activity chooser';

/** An app cannot raise an activity's priority above 0, only lower it. */
const priorityOf = ({ filter }: Candidate) => Math.min(0, filter?.priority ?? 0);

@java('com.android.systemui.Cancellation', { hidden: true, implements: [OnCancelListener] })
class Cancellation extends JavaObject implements OnCancelListener {
  constructor(readonly onCancel: () => void) {
    super();
  }
}

/** Asks the user which of several activities should take an intent. It remembers no choice. */
export class Chooser {
  constructor(private readonly system: System) {}

  /** With one best candidate, `chosen` is called at once. */
  choose(
    matches: Candidate[],
    title: string | null,
    chosen: (candidate: Candidate) => void,
    cancelled = () => {},
  ): void {
    const { ui, packages, screen } = this.system;
    const best = Math.max(...matches.map(priorityOf));
    const candidates = matches.filter((each) => priorityOf(each) === best);
    this.dismiss();
    if (candidates.length === 1) return chosen(candidates[0]);
    ui.showDialog(DIALOG, (context) => {
      const list = new LinearLayout().initLinearLayout(context);
      list.setOrientation(LinearLayout.VERTICAL);
      list.setPadding(screen.pixels(16), screen.pixels(4), screen.pixels(16), screen.pixels(8));
      for (const candidate of candidates) {
        const row = appButton(context, candidate.owner, candidate.component, 'left', () => {
          this.dismiss();
          if (packages.find(candidate.owner.name) === candidate.owner) chosen(candidate);
          else cancelled();
        });
        row.setGravity(Gravity.CENTER_VERTICAL);
        list.addView(row);
      }
      const scroller = new ScrollView().initScrollView(context);
      scroller.addView(list);
      const dialog = new AlertDialogBuilder()
        .initAlertDialogBuilder(context)
        .setTitle(title ?? 'Complete action using')
        .setView(scroller)
        .create();
      dialog.setOnCancelListener(new Cancellation(cancelled));
      return dialog;
    });
  }

  dismiss(): void {
    this.system.ui.dismissDialog(DIALOG);
  }
}
