/** An app's notification channels. Each change gives new settings, for the caller to store. */
import type {
  ChannelRecord,
  ChannelSettings,
  GroupRecord,
} from '@android/app/notification-service';
import { IllegalArgumentException } from '@java/lang/exceptions';

export const NO_CHANNELS: ChannelSettings = { channels: [], deleted: [], groups: [] };

const without = <T extends { id: string }>(list: T[], id: string) =>
  list.filter((each) => each.id !== id);

const replacing = <T extends { id: string }>(list: T[], item: T) =>
  list.some(({ id }) => id === item.id)
    ? list.map((each) => (each.id === item.id ? item : each))
    : [...list, item];

/** Once a channel exists, its app can only rename it, describe it and make it less important. */
export function withChannel(settings: ChannelSettings, asked: ChannelRecord): ChannelSettings {
  const { channels, deleted, groups } = settings;
  if (!asked.id || !asked.name)
    throw new IllegalArgumentException('A channel needs an id and a name');
  if (asked.importance < 0 || asked.importance > 5)
    throw new IllegalArgumentException('Invalid importance level');
  if (asked.group !== null && !groups.some(({ id }) => id === asked.group))
    throw new IllegalArgumentException("NotificationChannelGroup doesn't exist");
  const earlier = [...channels, ...deleted].find(({ id }) => id === asked.id) ?? asked;
  const channel = {
    ...earlier,
    name: asked.name,
    description: asked.description,
    group: earlier.group ?? asked.group,
    importance: Math.min(earlier.importance, asked.importance),
  };
  return { groups, channels: replacing(channels, channel), deleted: without(deleted, asked.id) };
}

export function withoutChannel(settings: ChannelSettings, id: string): ChannelSettings {
  const { channels, deleted, groups } = settings;
  const gone = channels.filter((each) => each.id === id);
  return { groups, channels: without(channels, id), deleted: [...deleted, ...gone] };
}

export function withGroup(settings: ChannelSettings, group: GroupRecord): ChannelSettings {
  return { ...settings, groups: replacing(settings.groups, group) };
}

export function withoutGroup(settings: ChannelSettings, groupId: string): ChannelSettings {
  return settings.channels
    .filter(({ group }) => group === groupId)
    .reduce((left, { id }) => withoutChannel(left, id), {
      ...settings,
      groups: without(settings.groups, groupId),
    });
}
