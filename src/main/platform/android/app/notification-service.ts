/** The seam between `NotificationManager` and the system. Each call acts for the running app. */
import { serviceSlot } from '../content/service-slot';
import type { Notification } from './Notification';

/** A channel as it is stored. */
export interface ChannelRecord {
  id: string;
  name: string;
  importance: number;
  description: string | null;
  group: string | null;
  sound: string | null;
  lights: boolean;
  lightColor: number;
  vibrates: boolean;
  vibrationPattern: number[] | null;
  showsBadge: boolean;
  bypassesDnd: boolean;
  lockscreenVisibility: number;
}

export interface GroupRecord {
  id: string;
  name: string;
  description: string | null;
}

export interface ChannelSettings {
  channels: ChannelRecord[];
  /** A channel that is made again comes back as it was. */
  deleted: ChannelRecord[];
  groups: GroupRecord[];
}

export interface ActiveNotification {
  readonly packageName: string;
  readonly uid: number;
  readonly tag: string | null;
  readonly id: number;
  readonly postedAt: number;
  readonly notification: Notification;
}

export interface NotificationService {
  notify(tag: string | null, id: number, notification: Notification): void;
  cancel(tag: string | null, id: number): void;
  cancelAll(): void;
  active(): ActiveNotification[];
  enabled(): boolean;
  channelSettings(): Readonly<ChannelSettings>;
  createChannel(channel: ChannelRecord): void;
  deleteChannel(id: string): void;
  createGroup(group: GroupRecord): void;
  deleteGroup(id: string): void;
}

export const notificationService = serviceSlot<NotificationService>('notification');
