import { javaInterface } from '@vm';
import { TimeInterpolator } from '@android/animation/TimeInterpolator';

export type Interpolator = TimeInterpolator;
export const Interpolator = javaInterface<Interpolator>('android.view.animation.Interpolator', {
  extends: [TimeInterpolator],
  // Before API 11, the method was this interface's own.
  methods: { getInterpolation: '(F)F' },
});
