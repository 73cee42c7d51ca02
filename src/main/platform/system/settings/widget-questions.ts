/** How an app that hosts widgets gets the user's leave to show one. */
import { Activity } from '@android/app/Activity';
import type { AlertDialog } from '@android/app/AlertDialog';
import { Category, WidgetExtra } from '@android/appwidget/widget-service';
import { ComponentName } from '@android/content/ComponentName';
import { Intent } from '@android/content/Intent';
import { CheckBox } from '@android/widget/CheckBox';
import { java } from '@vm';
import { column, padded } from '../ui/layout';
import { pickerDialog } from '../ui/widgets/picker';
import { Question } from './Question';

@java('com.android.settings.WidgetQuestion', { hidden: true })
abstract class WidgetQuestion extends Question {
  protected get widgetId(): number {
    return this.getIntent()?.getIntExtra(WidgetExtra.ID, 0) ?? 0;
  }

  protected bind(provider: unknown): void {
    const options = this.getIntent()?.getBundleExtra(WidgetExtra.OPTIONS) ?? null;
    const isBound =
      provider instanceof ComponentName &&
      this.services.widgets.bind(this.widgetId, provider, options);
    this.answer(isBound ? Activity.RESULT_OK : Activity.RESULT_CANCELED);
  }

  /** A refusal carries the id too, so that the host can delete it. */
  protected answer(code: number): void {
    this.setResult(code, new Intent().putIntExtra(WidgetExtra.ID, this.widgetId));
  }
}

@java('com.android.settings.WidgetPicker', { hidden: true, newable: true })
export class WidgetPicker extends WidgetQuestion {
  protected ask(): AlertDialog | null {
    const { widgets } = this.services;
    this.answer(Activity.RESULT_CANCELED);
    if (!widgets.hostAwaiting(this.widgetId)) return null;
    return pickerDialog(this, widgets.providers(Category.HOME_SCREEN), ({ provider }) =>
      this.bind(provider),
    );
  }
}

@java('com.android.settings.WidgetBindRequest', { hidden: true, newable: true })
export class WidgetBindRequest extends WidgetQuestion {
  private always: CheckBox | null = null;

  protected ask(): AlertDialog | null {
    const host = this.services.widgets.hostAwaiting(this.widgetId);
    this.answer(Activity.RESULT_CANCELED);
    if (!host) return null;
    const builder = this.yesOrNo(
      `${host.label} wants to add a widget, and will see all that it shows.`,
      'Create',
      'Cancel',
    );
    const context = builder.getContext();
    this.always = new CheckBox().initCheckBox(context);
    this.always.setText(`Always allow ${host.label}`);
    return builder.setView(padded(column(context, this.always), 16, 4)).create();
  }

  protected override agreed(): void {
    const { widgets } = this.services;
    const host = widgets.hostAwaiting(this.widgetId);
    if (host && this.always?.isChecked()) widgets.trust(host.name);
    this.bind(this.getIntent()?.getParcelableExtra(WidgetExtra.PROVIDER));
  }
}
