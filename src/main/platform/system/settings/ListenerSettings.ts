/** The pages on which the user lets an app's service listen in. */
import { Capability } from '@android/accessibilityservice/AccessibilityServiceInfo';
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Bundle } from '@android/os/Bundle';
import type { View } from '@android/view/View';
import { CheckBox } from '@android/widget/CheckBox';
import { java } from '@vm';
import { accessibilityInfoOf } from '../listeners/accessibility-info';
import type { Candidate, ChosenServices } from '../listeners/ChosenServices';
import { Answer } from '../ui/Answer';
import { SettingsPage } from './SettingsPage';

@java('com.android.settings.ConsentPage', { hidden: true })
abstract class ConsentPage extends SettingsPage {
  protected abstract readonly pageTitle: string;
  protected abstract readonly whenEmpty: string;
  protected abstract get offered(): ChosenServices;
  /** What the user is told that the service could do. */
  protected abstract powers(candidate: Candidate): string[];

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.setTitle(this.pageTitle);
  }

  protected rows(): View[] {
    const rows = this.offered.installed.map((each) => this.serviceRow(each));
    return rows.length > 0 ? rows : [this.row('None installed', this.whenEmpty)];
  }

  protected allow({ component }: Candidate): void {
    this.offered.choose(component, true);
  }

  /** A service that the device refuses is listed with the reason, where Android would leave it out. */
  private serviceRow(candidate: Candidate): View {
    const { owner, declared, component, refusal } = candidate;
    const label = owner.labelOf(declared);
    if (refusal) return this.row(label, refusal);
    const isOn = this.offered.isChosen(component);
    const box = new CheckBox().initCheckBox(this);
    box.setChecked(isOn);
    box.setClickable(false);
    box.setFocusable(false);
    const row = this.row(label, label === owner.label ? null : owner.label, [], [box]);
    this.onClick(row, () =>
      isOn ? this.offered.choose(component, false) : this.askAbout(candidate, label),
    );
    return row;
  }

  private askAbout(candidate: Candidate, label: string): void {
    const allow = () => {
      this.allow(candidate);
      this.refresh();
    };
    new AlertDialogBuilder()
      .initAlertDialogBuilder(this)
      .setTitle(`Allow ${label}?`)
      .setMessage(['It will be able to:', ...this.powers(candidate)].join('\n• '))
      .setNegativeButton('Cancel', null)
      .setPositiveButton('Allow', new Answer(allow))
      .show();
  }
}

@java('com.android.settings.NotificationAccessSettings', { hidden: true, newable: true })
export class NotificationAccessSettings extends ConsentPage {
  protected readonly pageTitle = 'Notification access';
  protected readonly whenEmpty = 'No app has a notification listener.';

  protected get offered(): ChosenServices {
    return this.services.listeners.notifications.services;
  }

  protected powers(): string[] {
    return ['Read the notifications of every app', 'Dismiss them, and use their buttons'];
  }
}

const CAPABILITIES = [
  [Capability.WINDOW_CONTENT, 'Read and operate the window in front'],
  [Capability.TOUCH_EXPLORATION, 'Ask for Explore by Touch'],
  [Capability.WEB, 'Ask for enhanced web accessibility'],
  [Capability.FILTER_KEYS, 'See and hold back the keys that you press'],
] as const;

@java('com.android.settings.AccessibilitySettings', { hidden: true, newable: true })
export class AccessibilitySettings extends ConsentPage {
  protected readonly pageTitle = 'Accessibility';
  protected readonly whenEmpty = 'No app has an accessibility service.';

  protected get offered(): ChosenServices {
    return this.services.listeners.accessibility.services;
  }

  protected powers(candidate: Candidate): string[] {
    const info = accessibilityInfoOf(candidate);
    return [
      'Follow what you do in any app',
      ...CAPABILITIES.filter(([capability]) => info.can(capability)).map(([, text]) => text),
    ];
  }
}

@java('com.android.settings.SpellCheckerSettings', { hidden: true, newable: true })
export class SpellCheckerSettings extends ConsentPage {
  protected readonly pageTitle = 'Spell checker';
  protected readonly whenEmpty = 'No app has a spell checker.';

  protected get offered(): ChosenServices {
    return this.services.listeners.spellCheckers;
  }

  protected powers(): string[] {
    return ['Read all that you type, except passwords'];
  }

  protected override allow({ component }: Candidate): void {
    this.offered.chooseOnly(component);
  }
}
