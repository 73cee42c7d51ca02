import { javaInterface } from '@vm';

export interface TimeInterpolator {
  getInterpolation(input: number): number;
}
export const TimeInterpolator = javaInterface<TimeInterpolator>(
  'android.animation.TimeInterpolator',
  { since: 11, methods: { getInterpolation: '(F)F' } },
);
