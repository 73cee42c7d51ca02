import { java, javaInterface, JavaObject } from '@vm';

export const OnExitAnimationListener = javaInterface<object>(
  'android.window.SplashScreen$OnExitAnimationListener',
  { since: 31, methods: {} },
);

export const SplashScreen = javaInterface<Omit<AbsentSplashScreen, keyof JavaObject>>(
  'android.window.SplashScreen',
  {
    since: 31,
    methods: {
      setOnExitAnimationListener: [
        '(Landroid/window/SplashScreen$OnExitAnimationListener;)V',
        { inert: true },
      ],
      clearOnExitAnimationListener: '()V',
      setSplashScreenTheme: ['(I)V', { inert: true }],
    },
  },
);

/** Every start here is like Android's hot start, which shows no splash screen and so ends none. */
@java('android.window.SplashScreen$SplashScreenImpl', { hidden: true, implements: [SplashScreen] })
export class AbsentSplashScreen extends JavaObject {
  setOnExitAnimationListener(): void {}
  clearOnExitAnimationListener(): void {}
  setSplashScreenTheme(): void {}
}
