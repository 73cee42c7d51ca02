import { api, field, java, JavaObject, stringOf } from '@vm';
import type { CharSequence } from '@java/lang/CharSequence';
import { AudioAttributes } from '../media/AudioAttributes';
import { Uri } from '../net/Uri';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';
import type { ChannelRecord, GroupRecord } from './notification-service';

const VISIBILITY_NO_OVERRIDE = -1000;

const nameOf = (name: CharSequence | null) => (name === null ? '' : stringOf(name));

@java('android.app.NotificationChannel', { since: 26, implements: [Parcelable] })
export class NotificationChannel extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new NotificationChannel(JSON.parse(parcel.readString() ?? '{}') as ChannelRecord),
  );

  private audioAttributes: AudioAttributes | null = new AudioAttributes(5, 4);

  constructor(
    readonly record: ChannelRecord = {
      id: '',
      name: '',
      importance: 0,
      description: null,
      group: null,
      sound: 'content://settings/system/notification_sound',
      lights: false,
      lightColor: 0,
      vibrates: false,
      vibrationPattern: null,
      showsBadge: true,
      bypassesDnd: false,
      lockscreenVisibility: VISIBILITY_NO_OVERRIDE,
    },
  ) {
    super();
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/CharSequence;I)V') initNotificationChannel(
    id: string,
    name: CharSequence | null,
    importance: number,
  ): this {
    Object.assign(this.record, { id, name: nameOf(name), importance });
    return this;
  }

  @api('()Ljava/lang/String;') getId(): string {
    return this.record.id;
  }

  @api('()Ljava/lang/CharSequence;') getName(): CharSequence {
    return this.record.name;
  }

  @api('(Ljava/lang/CharSequence;)V') setName(name: CharSequence | null): void {
    this.record.name = nameOf(name);
  }

  @api('()I') getImportance(): number {
    return this.record.importance;
  }

  @api('(I)V') setImportance(importance: number): void {
    this.record.importance = importance;
  }

  @api('()Ljava/lang/String;') getDescription(): string | null {
    return this.record.description;
  }

  @api('(Ljava/lang/String;)V') setDescription(description: string | null): void {
    this.record.description = description;
  }

  @api('()Ljava/lang/String;') getGroup(): string | null {
    return this.record.group;
  }

  @api('(Ljava/lang/String;)V') setGroup(group: string | null): void {
    this.record.group = group;
  }

  @api('()Z') shouldShowLights(): boolean {
    return this.record.lights;
  }

  @api('(Z)V') enableLights(lights: boolean): void {
    this.record.lights = lights;
  }

  @api('()I') getLightColor(): number {
    return this.record.lightColor;
  }

  @api('(I)V') setLightColor(lightColor: number): void {
    this.record.lightColor = lightColor;
  }

  @api('()Z') shouldVibrate(): boolean {
    return this.record.vibrates;
  }

  @api('(Z)V') enableVibration(vibrates: boolean): void {
    this.record.vibrates = vibrates;
  }

  @api('()Z') canShowBadge(): boolean {
    return this.record.showsBadge;
  }

  @api('(Z)V') setShowBadge(showsBadge: boolean): void {
    this.record.showsBadge = showsBadge;
  }

  @api('()Z') canBypassDnd(): boolean {
    return this.record.bypassesDnd;
  }

  @api('(Z)V') setBypassDnd(bypassesDnd: boolean): void {
    this.record.bypassesDnd = bypassesDnd;
  }

  @api('()I') getLockscreenVisibility(): number {
    return this.record.lockscreenVisibility;
  }

  @api('(I)V') setLockscreenVisibility(lockscreenVisibility: number): void {
    this.record.lockscreenVisibility = lockscreenVisibility;
  }

  @api('()[J') getVibrationPattern(): BigInt64Array | null {
    const { vibrationPattern } = this.record;
    return vibrationPattern && BigInt64Array.from(vibrationPattern, (each) => BigInt(each));
  }

  @api('([J)V') setVibrationPattern(pattern: BigInt64Array | null): void {
    this.record.vibrationPattern = pattern && Array.from(pattern, Number);
    this.record.vibrates = pattern !== null && pattern.length > 0;
  }

  @api('()Landroid/net/Uri;') getSound(): Uri | null {
    return this.record.sound === null ? null : Uri.parse(this.record.sound);
  }

  @api('()Landroid/media/AudioAttributes;') getAudioAttributes(): AudioAttributes | null {
    return this.audioAttributes;
  }

  @api('(Landroid/net/Uri;Landroid/media/AudioAttributes;)V') setSound(
    sound: Uri | null,
    attributes: AudioAttributes | null,
  ): void {
    this.record.sound = sound && sound.toString();
    this.audioAttributes = attributes;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(JSON.stringify(this.record));
  }
}

@java('android.app.NotificationChannelGroup', { since: 26 })
export class NotificationChannelGroup extends JavaObject {
  constructor(readonly record: GroupRecord = { id: '', name: '', description: null }) {
    super();
  }

  @api('<init>(Ljava/lang/String;Ljava/lang/CharSequence;)V') initNotificationChannelGroup(
    id: string,
    name: CharSequence | null,
  ): this {
    Object.assign(this.record, { id, name: nameOf(name) });
    return this;
  }

  @api('()Ljava/lang/String;') getId(): string {
    return this.record.id;
  }

  @api('()Ljava/lang/CharSequence;') getName(): CharSequence {
    return this.record.name;
  }

  @api('()Ljava/lang/String;', { since: 28 }) getDescription(): string | null {
    return this.record.description;
  }

  @api('(Ljava/lang/String;)V', { since: 28 }) setDescription(description: string | null): void {
    this.record.description = description;
  }

  /** The device's settings have no switch for a group. */
  @api('()Z', { since: 28 }) isBlocked(): boolean {
    return false;
  }
}
