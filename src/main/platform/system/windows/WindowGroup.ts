import type { IBinder } from '@android/os/IBinder';

/** The windows that share a token: those of an activity, a dream or the launcher. */
export interface WindowGroup {
  token: IBinder;
  shown: boolean;
  /** Once its main window is drawn, nothing beneath it can be seen. */
  opaque: boolean;
  takesInput: boolean;
}
