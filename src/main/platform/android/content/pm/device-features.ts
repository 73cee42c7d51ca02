import { serviceSlot } from '../service-slot';

/** `hasSystemFeature`, for platform code that is given no context. */
export const deviceFeatures = serviceSlot<{ has(name: string): boolean }>('feature');
