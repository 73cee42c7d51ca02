import { api, field, java, JavaObject } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { Icon } from '../graphics/drawable/Icon';
import { Bundle } from '../os/Bundle';
import { transportedText } from '../widget/text/transported-text';
import type { PendingIntent } from './PendingIntent';
import type { RemoteInput } from './RemoteInput';

@java('android.app.Notification$Action', { since: 19 })
export class NotificationAction extends JavaObject {
  @field('I') icon = 0;
  @field('Ljava/lang/CharSequence;') title: CharSequence | null = null;
  @field('Landroid/app/PendingIntent;') actionIntent: PendingIntent | null = null;
  picture: Icon | null = null;
  extras = new Bundle();
  semanticAction = 0;
  allowsGeneratedReplies = true;
  contextual = false;
  remoteInputs: RemoteInput[] = [];

  @api('<init>(ILjava/lang/CharSequence;Landroid/app/PendingIntent;)V') initNotificationAction(
    icon: Icon | number | null,
    title: CharSequence | null,
    intent: PendingIntent | null,
  ): this {
    if (typeof icon === 'number') this.icon = icon;
    else this.picture = icon;
    this.title = transportedText(title);
    this.actionIntent = intent;
    return this;
  }

  @api('()Landroid/graphics/drawable/Icon;', { since: 23 }) getIcon(): Icon | null {
    return this.picture ?? (this.icon === 0 ? null : Icon.createWithResource('', this.icon));
  }

  @api('()Landroid/os/Bundle;', { since: 20 }) getExtras(): Bundle {
    return this.extras;
  }

  @api('()I', { since: 28 }) getSemanticAction(): number {
    return this.semanticAction;
  }

  @api('()Z', { since: 24 }) getAllowGeneratedReplies(): boolean {
    return this.allowsGeneratedReplies;
  }

  @api('()Z', { since: 29 }) isContextual(): boolean {
    return this.contextual;
  }

  @api('()Landroid/app/Notification$Action;') override clone(): NotificationAction {
    return Object.assign(new NotificationAction(), this, { extras: this.extras.clone() });
  }

  @api('()[Landroid/app/RemoteInput;', { since: 20 }) getRemoteInputs(): RemoteInput[] | null {
    const inputs = this.remoteInputs.filter((input) => !input.isDataOnly());
    return inputs.length > 0 ? inputs : null;
  }

  @api('()[Landroid/app/RemoteInput;', { since: 26 }) getDataOnlyRemoteInputs():
    RemoteInput[] | null {
    const inputs = this.remoteInputs.filter((input) => input.isDataOnly());
    return inputs.length > 0 ? inputs : null;
  }
}

@java('android.app.Notification$Action$Builder', { since: 20 })
export class NotificationActionBuilder extends JavaObject {
  private draft = new NotificationAction();

  @api('<init>(ILjava/lang/CharSequence;Landroid/app/PendingIntent;)V')
  @api(
    '<init>(Landroid/graphics/drawable/Icon;Ljava/lang/CharSequence;Landroid/app/PendingIntent;)V',
    { since: 23 },
  )
  initNotificationActionBuilder(
    icon: Icon | number | null,
    title: CharSequence | null,
    intent: PendingIntent | null,
  ): this {
    this.draft.initNotificationAction(icon, title, intent);
    return this;
  }

  @api('<init>(Landroid/app/Notification$Action;)V') initCopy(action: NotificationAction): this {
    this.draft = action.clone();
    return this;
  }

  @api('()Landroid/os/Bundle;') getExtras(): Bundle {
    return this.draft.extras;
  }

  @api('(Landroid/os/Bundle;)Landroid/app/Notification$Action$Builder;') addExtras(
    extras: Bundle | null,
  ): this {
    if (extras) this.draft.extras.putAll(extras);
    return this;
  }

  @api('(I)Landroid/app/Notification$Action$Builder;', { since: 28 }) setSemanticAction(
    meaning: number,
  ): this {
    this.draft.semanticAction = meaning;
    return this;
  }

  @api('(Z)Landroid/app/Notification$Action$Builder;', { since: 24 }) setAllowGeneratedReplies(
    allowed: boolean,
  ): this {
    this.draft.allowsGeneratedReplies = allowed;
    return this;
  }

  @api('(Z)Landroid/app/Notification$Action$Builder;', { since: 29 }) setContextual(
    contextual: boolean,
  ): this {
    this.draft.contextual = contextual;
    return this;
  }

  @api('(Landroid/app/RemoteInput;)Landroid/app/Notification$Action$Builder;') addRemoteInput(
    input: RemoteInput,
  ): this {
    this.draft.remoteInputs = [...this.draft.remoteInputs, input];
    return this;
  }

  /** The shade cannot be opened on a locked device, so the user is always known. */
  @api('(Z)Landroid/app/Notification$Action$Builder;', { since: 31, inert: true })
  setAuthenticationRequired(_required: boolean): this {
    return this;
  }

  @api('()Landroid/app/Notification$Action;') build(): NotificationAction {
    return this.draft.clone();
  }
}
