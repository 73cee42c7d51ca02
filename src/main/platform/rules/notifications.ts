/** What a notification needs in order to be shown, and how it is shown. */
import { rule } from './rule';

export const notificationsNeedNoIntent = rule({
  name: 'notifications-need-no-intent',
  description: 'A notification may have no contentIntent, where notify threw.',
  device: 11,
});

export const notificationsVibrateFreely = rule({
  name: 'notifications-vibrate-freely',
  description: 'A notification that vibrates no longer needs the VIBRATE permission.',
  device: 17,
});

export const notificationIconsAreSilhouettes = rule({
  name: 'notification-icons-are-silhouettes',
  description: "Only the outline of a notification's small icon is drawn, in one colour.",
  target: 21,
});

export const urgentNotificationsPeek = rule({
  name: 'urgent-notifications-peek',
  description: 'An urgent notification floats over the screen for a while, and no ticker is shown.',
  device: 21,
});

export const notificationsNeedIcon = rule({
  name: 'notifications-need-icon',
  description: 'notify throws for a notification with no small icon, where it was dropped.',
  target: 23,
});

export const groupedNotificationsAreListed = rule({
  name: 'grouped-notifications-are-listed',
  description: "The shade shows a group's notifications, where it showed only their summary.",
  device: 24,
});

export const notificationsNeedChannel = rule({
  name: 'notifications-need-channel',
  description: 'A notification is dropped unless it names a channel that the app has made.',
  target: 26,
});

export const notificationsNeedPermission = rule({
  name: 'notifications-need-permission',
  description: 'A notification is dropped unless the app holds POST_NOTIFICATIONS.',
  device: 33,
});

export const ongoingNotificationsCanBeDismissed = rule({
  name: 'ongoing-notifications-can-be-dismissed',
  description: 'The user can swipe an ongoing notification away.',
  device: 34,
});

export const shadeTakesReplies = rule({
  name: 'shade-takes-replies',
  description: 'An action with a RemoteInput asks for its reply in the shade.',
  device: 24,
});
