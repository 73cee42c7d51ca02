/** The list of users, and the owner's page for one of them. */
import { AlertDialogBuilder } from '@android/app/AlertDialogBuilder';
import type { Bundle } from '@android/os/Bundle';
import {
  addableUsers,
  currentUser,
  findUser,
  hasApp,
  refusesProfiles,
  userRecords,
  type UserRecord,
} from '@android/os/user-records';
import type { View } from '@android/view/View';
import { activeUser, OWNER } from '@java/io/storage/user-paths';
import {
  describeUser,
  USER_RESTRICTIONS,
  type UserChange,
  type UserRestriction,
} from '@shared/user-protocol';
import { java } from '@vm';
import type { InstalledPackage } from '../packages/InstalledPackage';
import { Answer } from '../ui/Answer';
import { askForRestrictions, offersRestrictions } from '../users/restriction-entries';
import './RestrictionSettings';
import { SettingsPage } from './SettingsPage';

@java('com.android.settings.UserPage', { hidden: true })
abstract class UserPage extends SettingsPage {
  /** Says whether it was done. */
  protected apply(change: UserChange): boolean {
    const error = this.services.users.change(change);
    if (error) this.services.ui.toast(error);
    return error === null;
  }
}

@java('com.android.settings.UserSettings', { hidden: true, newable: true })
export class UserSettings extends UserPage {
  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    this.setTitle('Users');
  }

  protected rows(): View[] {
    const kinds = activeUser.id === OWNER ? addableUsers.kinds : [];
    return [
      this.heading('Users and profiles'),
      ...userRecords().users.map((user) => this.userRow(user)),
      ...(kinds.length > 0 ? [this.heading('Add')] : []),
      ...kinds.map((kind) => {
        const add = () => {
          if (this.apply({ action: 'add', kind }) && kind === 'restricted')
            this.open(userRecords().nextId - 1);
        };
        return kind === 'full'
          ? this.link('Add user', 'A user has its own storage and settings.', add)
          : this.link('Add restricted profile', 'You choose its apps and what they allow.', add);
      }),
    ];
  }

  private userRow(user: UserRecord): View {
    const isCurrent = user === currentUser();
    const summary = isCurrent ? 'You' : describeUser(user);
    const gear =
      activeUser.id === OWNER && !isCurrent
        ? [this.gear(`${user.name} settings`, () => this.open(user.id))]
        : [];
    const row = this.row(user.name, summary, [], [...gear, this.radio(isCurrent)]);
    this.onClick(row, () => this.apply({ action: 'switch', user: user.id }));
    return row;
  }

  private open(user: number): void {
    this.startActivity(this.pageIntent('ProfileSettings').putIntExtra('user', user));
  }
}

@java('com.android.settings.ProfileSettings', { hidden: true, newable: true })
export class ProfileSettings extends UserPage {
  protected rows(): View[] {
    const user = findUser(this.getIntent()?.getIntExtra('user', -1) ?? -1);
    if (!user) return [this.row('This user has been removed', null)];
    const apps = this.services.packages.all;
    this.setTitle(user.name);
    return [
      this.heading('Apps'),
      ...apps.map((app) => this.appRow(user, app)),
      ...(apps.length === 0 ? [this.row('No apps are installed', null)] : []),
      this.heading('Allowed to'),
      ...Object.entries(USER_RESTRICTIONS).map(([name, label]) => {
        const restriction = name as UserRestriction;
        return this.toggle(label, null, !user.restrictions.includes(restriction), (allowed) =>
          this.apply({ action: 'restrict', user: user.id, restriction, restricted: !allowed }),
        );
      }),
      this.heading(describeUser(user)),
      this.link(`Switch to ${user.name}`, null, () =>
        this.apply({ action: 'switch', user: user.id }),
      ),
      this.link(`Remove ${user.name}`, null, () => this.confirmRemoval(user)),
    ];
  }

  private appRow(user: UserRecord, { name, label, manifest }: InstalledPackage): View {
    const isProfile = user.kind === 'restricted';
    if (isProfile && refusesProfiles(manifest))
      return this.row(label, 'This app is not supported in restricted profiles');
    const isOn = hasApp(user, manifest);
    const offers = isProfile && offersRestrictions(this.services, name);
    const sharesAccounts = isProfile && manifest.application.restrictedAccountType !== null;
    const open = () =>
      this.startActivity(
        this.pageIntent('RestrictionSettings')
          .putIntExtra('user', user.id)
          .putExtra('package', name),
      );
    const set = (available: boolean) => {
      this.apply({ action: 'setApp', user: user.id, package: name, available });
      if (available && offers) askForRestrictions(this.appProcess, name, user.id);
    };
    const gear = isOn && offers ? [this.gear(`${label} restrictions`, open)] : [];
    return this.toggle(
      label,
      sharesAccounts ? 'This app can access your accounts' : null,
      isOn,
      set,
      gear,
    );
  }

  private confirmRemoval({ id, name }: UserRecord): void {
    const remove = () => {
      if (this.apply({ action: 'remove', user: id })) this.finish();
    };
    new AlertDialogBuilder()
      .initAlertDialogBuilder(this)
      .setMessage(`All the data of ${name} will be deleted.`)
      .setNegativeButton('Cancel', null)
      .setPositiveButton('Delete', new Answer(remove))
      .show();
  }
}
