import {
  AccessibilityServiceInfo,
  Capability,
} from '@android/accessibilityservice/AccessibilityServiceInfo';
import { ResolveInfo } from '@android/content/pm/ResolveInfo';
import { accessibilityHasCapabilities, accessibilityHasMetaData } from '@rules/listeners';
import { typedArray } from '@vm';
import { serviceInfoOf } from '../packages/package-infos';
import type { Candidate } from './ChosenServices';
import { descriptionOf } from './meta-data';

const REQUESTS = [
  ['canRequestTouchExplorationMode', Capability.TOUCH_EXPLORATION],
  ['canRequestEnhancedWebAccessibility', Capability.WEB],
  ['canRequestFilterKeyEvents', Capability.FILTER_KEYS],
] as const;

/** What a service's manifest and meta-data declare. */
export function accessibilityInfoOf(candidate: Candidate): AccessibilityServiceInfo {
  const info = new AccessibilityServiceInfo();
  const { declaration } = info;
  declaration.id = candidate.component.flattenToShortString();
  declaration.resolved = new ResolveInfo();
  declaration.resolved.serviceInfo = serviceInfoOf(candidate.owner, candidate.declared);
  const described =
    accessibilityHasMetaData() &&
    descriptionOf(candidate, 'android.accessibilityservice', 'accessibility-service');
  if (!described) return info;
  const packages = described
    .text('packageNames')
    ?.trim()
    .split(/\s*,\s*/);
  info.packageNames = packages ? typedArray('[Ljava/lang/String;', packages) : null;
  info.eventTypes = described.number('accessibilityEventTypes');
  info.feedbackType = described.number('accessibilityFeedbackType');
  info.flags = described.number('accessibilityFlags');
  info.notificationTimeout = BigInt(described.number('notificationTimeout'));
  declaration.description = described.text('description');
  declaration.settingsActivity = described.text('settingsActivity');
  if (described.flag('canRetrieveWindowContent'))
    declaration.capabilities = Capability.WINDOW_CONTENT;
  for (const [attribute, capability] of accessibilityHasCapabilities() ? REQUESTS : [])
    if (described.flag(attribute)) declaration.capabilities |= capability;
  return info;
}
