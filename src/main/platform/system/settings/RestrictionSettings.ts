import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Intent } from '@android/content/Intent';
import {
  bundleOfEntries,
  EntryType,
  type RestrictionEntry,
} from '@android/content/RestrictionEntry';
import { saveRestrictions } from '@android/os/app-restrictions';
import type { Bundle } from '@android/os/Bundle';
import { findUser } from '@android/os/user-records';
import type { View } from '@android/view/View';
import { EditText } from '@android/widget/EditText';
import { java, stringOf } from '@vm';
import { Answer } from '../ui/Answer';
import { askForRestrictions, takeAnswer, type Offer } from '../users/restriction-entries';
import { SettingsPage } from './SettingsPage';

const RESULT_OK = -1;

/** Each value that can be chosen, with its label. */
function choicesOf(entry: RestrictionEntry): [string, string][] {
  const labels = entry.getChoiceEntries();
  return Array.from(entry.getChoiceValues() ?? [], (value, index) => [
    value,
    labels?.[index] ?? value,
  ]);
}

/** The page that is made from an app's `RestrictionEntry` objects. */
@java('com.android.settings.RestrictionSettings', { hidden: true, newable: true })
export class RestrictionSettings extends SettingsPage {
  private offer: Offer | null = null;

  private get user(): number {
    return this.getIntent()?.getIntExtra('user', -1) ?? -1;
  }

  private get restricted(): string {
    return this.getIntent()?.getStringExtra('package') ?? '';
  }

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.setTitle(
      `${this.services.packages.find(this.restricted)?.label ?? this.restricted} restrictions`,
    );
    this.ask();
  }

  override onActivityResult(_request: number, result: number, data: Intent | null): void {
    if (result !== RESULT_OK) return;
    takeAnswer(this.restricted, this.user, data?.getExtras() ?? null);
    this.ask();
  }

  protected rows(): View[] {
    if (!this.offer) return [this.row('Asking the app…', null)];
    const { entries, custom } = this.offer;
    // An app that has a screen of its own is shown by that alone.
    if (custom)
      return [
        this.link('Set restrictions', "Opens the app's own screen.", () => this.openCustom(custom)),
      ];
    const rows = entries.flatMap((entry) => this.rowsOf(entry));
    return rows.length > 0 ? rows : [this.row('This app offers no restrictions', null)];
  }

  private ask(): void {
    askForRestrictions(this.appProcess, this.restricted, this.user, (offer) => {
      this.offer = offer;
      this.refresh();
    });
  }

  private rowsOf(entry: RestrictionEntry): View[] {
    const title = entry.getTitle() ?? entry.getKey() ?? '';
    const description = entry.getDescription();
    const heading = () => [
      this.heading(title),
      ...(description ? [this.caption(description)] : []),
    ];
    const saving =
      <T>(change: (value: T) => void) =>
      (value: T) => {
        change(value);
        this.save();
      };
    switch (entry.getType()) {
      case EntryType.BOOLEAN:
        return [
          this.toggle(
            title,
            description,
            entry.getSelectedState(),
            saving((state) => entry.setSelectedState(state)),
          ),
        ];
      case EntryType.CHOICE:
        return [
          ...heading(),
          ...this.choices(
            choicesOf(entry),
            entry.getSelectedString(),
            saving((value) => entry.setSelectedString(value)),
          ),
        ];
      case EntryType.MULTI_SELECT: {
        const selected = Array.from(entry.getAllSelectedStrings() ?? []);
        const toggles = choicesOf(entry).map(([value, label]) => {
          const others = selected.filter((each) => each !== value);
          const set = (isOn: boolean) =>
            entry.setAllSelectedStrings(isOn ? [...others, value] : others);
          return this.toggle(label, null, selected.includes(value), saving(set));
        });
        return [...heading(), ...toggles];
      }
      case EntryType.INTEGER:
      case EntryType.STRING:
        return [this.link(title, entry.getSelectedString(), () => this.edit(title, entry))];
      case EntryType.NULL:
        return [];
      default:
        return [this.row(title, 'Dreamlab cannot edit a restriction of this type')];
    }
  }

  private edit(title: string, entry: RestrictionEntry): void {
    const field = new EditText().initEditText(this);
    field.setSingleLine(true);
    field.setText(entry.getSelectedString() ?? '');
    const take = () => {
      const text = stringOf(field.getText());
      if (entry.getType() === EntryType.INTEGER && `${Number(text) | 0}` !== text)
        return this.services.ui.toast(`${title} must be a whole number`);
      entry.setSelectedString(text);
      this.save();
      this.refresh();
    };
    new AlertDialogBuilder()
      .initAlertDialogBuilder(this)
      .setTitle(title)
      .setView(field)
      .setNegativeButton('Cancel', null)
      .setPositiveButton('OK', new Answer(take))
      .show();
  }

  private save(): void {
    if (this.offer && findUser(this.user))
      saveRestrictions(this.restricted, this.user, bundleOfEntries(this.offer.entries));
  }

  /** Settings may start any activity, so it starts only the app's own. */
  private openCustom(intent: Intent): void {
    const own = intent.clone().setPackage(this.restricted);
    const match = this.services.packages.resolve('activities', own, true).at(0);
    if (match?.owner.name === this.restricted) this.startActivityForResult(own, 1);
    else this.services.ui.toast(`${this.restricted} has no activity for ${intent}`);
  }
}
