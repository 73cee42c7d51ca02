import type { ViewRole } from '@shared/steps/step';
import type { View } from './View';

/** What the platform's own views are for, by which a step finds their like at another level. */
export const viewRoles = new WeakMap<View, ViewRole>();
