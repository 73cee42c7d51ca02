/** What the services that the user lets listen in may do, by level and target. */
import { rule } from './rule';

export const notificationListenersExist = rule({
  name: 'notification-listeners-exist',
  description: 'The user can give an app access to all notifications.',
  device: 18,
});

export const accessibilityServicesExist = rule({
  name: 'accessibility-services-exist',
  description: 'The user can turn on accessibility services.',
  device: 4,
});

export const accessibilityHasMetaData = rule({
  name: 'accessibility-has-meta-data',
  description: 'An accessibility service may describe itself in its meta-data.',
  device: 14,
});

export const accessibilityNeedsBindPermission = rule({
  name: 'accessibility-needs-bind-permission',
  description: 'An accessibility service must be declared with BIND_ACCESSIBILITY_SERVICE.',
  device: 16,
});

export const unimportantViewsAreLeftOut = rule({
  name: 'unimportant-views-are-left-out',
  description: 'An accessibility service sees only important views, unless it asks for all.',
  target: 16,
});

export const accessibilityHasCapabilities = rule({
  name: 'accessibility-has-capabilities',
  description: 'An accessibility service that declares the capability may filter keys.',
  device: 18,
});

export const spellCheckersExist = rule({
  name: 'spell-checkers-exist',
  description: 'The user can choose a spell checker.',
  device: 14,
});

export const spellCheckersTakeSentences = rule({
  name: 'spell-checkers-take-sentences',
  description: 'A text field gives its spell checker whole sentences, and not single words.',
  device: 16,
});

export const appsSendQuickResponses = rule({
  name: 'apps-send-quick-responses',
  description: "An app's service can send the message with which the user declines a call.",
  device: 18,
});

export const callerNumberNeedsCallLog = rule({
  name: 'caller-number-needs-call-log',
  description: "A caller's number is told only to an app that holds READ_CALL_LOG.",
  device: 28,
});
