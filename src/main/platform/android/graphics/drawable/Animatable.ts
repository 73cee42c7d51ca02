import { javaInterface } from '@vm';

export interface Animatable {
  start(): void;
  stop(): void;
  isRunning(): boolean;
}

export const Animatable = javaInterface<Animatable>('android.graphics.drawable.Animatable', {
  since: 4,
  methods: { start: '()V', stop: '()V', isRunning: '()Z' },
});
