import { api, java, JavaObject, stringOf, typedArray } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { Extra, type Notification } from './Notification';
import { NotificationStyle } from './notification-styles';
import { Person } from './Person';

type Text = CharSequence | null;

const nameOf = (sender: Person | Text) => (sender instanceof Person ? sender.getName() : sender);

@java('android.app.Notification$MessagingStyle$Message', { since: 24 })
export class StyleMessage extends JavaObject {
  private text: Text = null;
  private time = 0n;
  private sender: Text = null;

  @api('<init>(Ljava/lang/CharSequence;JLjava/lang/CharSequence;)V')
  @api('<init>(Ljava/lang/CharSequence;JLandroid/app/Person;)V', { since: 28 })
  initStyleMessage(text: Text, time: bigint, sender: Person | Text): this {
    this.text = text;
    this.time = time;
    this.sender = nameOf(sender);
    return this;
  }

  @api('()Ljava/lang/CharSequence;') getText(): Text {
    return this.text;
  }

  @api('()J') getTimestamp(): bigint {
    return this.time;
  }

  @api('()Ljava/lang/CharSequence;') getSender(): Text {
    return this.sender;
  }
}

/** The shade shows a conversation as a line for each message. */
@java('android.app.Notification$MessagingStyle', { since: 24 })
export class MessagingStyle extends NotificationStyle {
  private user: Text = null;
  private title: Text = null;
  private group = false;
  private readonly messages: StyleMessage[] = [];

  @api('<init>(Ljava/lang/CharSequence;)V')
  @api('<init>(Landroid/app/Person;)V', { since: 28 })
  initMessagingStyle(user: Person | Text): this {
    this.user = nameOf(user);
    return this;
  }

  @api('()Ljava/lang/CharSequence;') getUserDisplayName(): Text {
    return this.user;
  }

  @api('()Ljava/lang/CharSequence;') getConversationTitle(): Text {
    return this.title;
  }

  @api('()Z', { since: 28 }) isGroupConversation(): boolean {
    return this.group;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$MessagingStyle;') setConversationTitle(
    title: Text,
  ): this {
    this.title = title;
    return this;
  }

  @api('(Z)Landroid/app/Notification$MessagingStyle;', { since: 28 }) setGroupConversation(
    group: boolean,
  ): this {
    this.group = group;
    return this;
  }

  @api(
    '(Landroid/app/Notification$MessagingStyle$Message;)Landroid/app/Notification$MessagingStyle;',
  )
  addMessage(message: StyleMessage): this {
    this.messages.push(message);
    return this;
  }

  @api(
    'addMessage(Ljava/lang/CharSequence;JLjava/lang/CharSequence;)Landroid/app/Notification$MessagingStyle;',
  )
  @api(
    'addMessage(Ljava/lang/CharSequence;JLandroid/app/Person;)Landroid/app/Notification$MessagingStyle;',
    { since: 28 },
  )
  addText(text: Text, time: bigint, sender: Person | Text): this {
    return this.addMessage(new StyleMessage().initStyleMessage(text, time, sender));
  }

  override describeIn(notification: Notification): void {
    const senderOf = (message: StyleMessage) => stringOf(message.getSender() ?? this.user);
    const lines = this.messages.map((each) => `${senderOf(each)}: ${stringOf(each.getText())}`);
    const last = this.messages.at(-1);
    this.add(Extra.TEXT_LINES, typedArray('[Ljava/lang/CharSequence;', lines));
    if (last) this.add(Extra.TITLE, this.title ?? senderOf(last)).add(Extra.TEXT, last.getText());
    super.describeIn(notification);
  }
}
