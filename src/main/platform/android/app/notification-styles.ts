/** The expanded forms of a notification. Each puts what it adds in the notification's extras. */
import { api, classOf, java, JavaObject, typedArray } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import type { Bitmap } from '../graphics/Bitmap';
import type { Icon } from '../graphics/drawable/Icon';
import { Bundle } from '../os/Bundle';
import { transportedText } from '../widget/text/transported-text';
import { Extra, type Notification } from './Notification';
import type { NotificationBuilder } from './NotificationBuilder';

type Text = CharSequence | null;

@java('android.app.Notification$Style', { since: 16 })
export abstract class NotificationStyle extends JavaObject {
  builder: NotificationBuilder | null = null;
  private readonly additions = new Bundle();

  @api('(Landroid/app/Notification$Builder;)V') setBuilder(
    builder: NotificationBuilder | null,
  ): void {
    this.builder = builder;
    builder?.setStyle(this);
  }

  @api('()Landroid/app/Notification;') build(): Notification {
    if (this.builder) return this.builder.build();
    throw new IllegalArgumentException('Style requires a valid Builder object');
  }

  describeIn({ extras }: Notification): void {
    extras?.putAll(this.additions);
    extras?.put(Extra.TEMPLATE, classOf(this).name);
  }

  protected add(key: string, value: unknown): this {
    this.additions.put(key, value);
    return this;
  }
}

@java('android.app.Notification$BigTextStyle', { since: 16 })
export class BigTextStyle extends NotificationStyle {
  @api('<init>()V')
  @api('<init>(Landroid/app/Notification$Builder;)V')
  initBigTextStyle(builder: NotificationBuilder | null = null): this {
    this.setBuilder(builder);
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$BigTextStyle;') setBigContentTitle(
    title: Text,
  ): this {
    return this.add(Extra.TITLE_BIG, transportedText(title));
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$BigTextStyle;') setSummaryText(
    text: Text,
  ): this {
    return this.add(Extra.SUMMARY_TEXT, transportedText(text));
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$BigTextStyle;') bigText(
    text: Text,
  ): this {
    return this.add(Extra.BIG_TEXT, transportedText(text));
  }
}

@java('android.app.Notification$InboxStyle', { since: 16 })
export class InboxStyle extends NotificationStyle {
  private readonly lines: Text[] = [];

  @api('<init>()V')
  @api('<init>(Landroid/app/Notification$Builder;)V')
  initInboxStyle(builder: NotificationBuilder | null = null): this {
    this.setBuilder(builder);
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$InboxStyle;') setBigContentTitle(
    title: Text,
  ): this {
    return this.add(Extra.TITLE_BIG, transportedText(title));
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$InboxStyle;') setSummaryText(
    text: Text,
  ): this {
    return this.add(Extra.SUMMARY_TEXT, transportedText(text));
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$InboxStyle;') addLine(
    line: Text,
  ): this {
    this.lines.push(transportedText(line));
    return this.add(Extra.TEXT_LINES, typedArray('[Ljava/lang/CharSequence;', [...this.lines]));
  }
}

@java('android.app.Notification$BigPictureStyle', { since: 16 })
export class BigPictureStyle extends NotificationStyle {
  @api('<init>()V')
  @api('<init>(Landroid/app/Notification$Builder;)V')
  initBigPictureStyle(builder: NotificationBuilder | null = null): this {
    this.setBuilder(builder);
    return this;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$BigPictureStyle;') setBigContentTitle(
    title: Text,
  ): this {
    return this.add(Extra.TITLE_BIG, transportedText(title));
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/Notification$BigPictureStyle;') setSummaryText(
    text: Text,
  ): this {
    return this.add(Extra.SUMMARY_TEXT, transportedText(text));
  }

  @api('(Landroid/graphics/Bitmap;)Landroid/app/Notification$BigPictureStyle;')
  @api('(Landroid/graphics/drawable/Icon;)Landroid/app/Notification$BigPictureStyle;', {
    since: 31,
  })
  bigPicture(picture: Bitmap | Icon | null): this {
    return this.add(Extra.PICTURE, picture);
  }

  @api('(Landroid/graphics/Bitmap;)Landroid/app/Notification$BigPictureStyle;')
  @api('(Landroid/graphics/drawable/Icon;)Landroid/app/Notification$BigPictureStyle;', {
    since: 23,
  })
  bigLargeIcon(icon: Bitmap | Icon | null): this {
    return this.add(Extra.LARGE_ICON_BIG, icon);
  }
}

@java('android.app.Notification$DecoratedCustomViewStyle', { since: 24, newable: true })
export class DecoratedCustomViewStyle extends NotificationStyle {}
