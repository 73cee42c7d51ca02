/** What the lab and one device say to each other. Every value survives a structured clone. */
import type { FrameUpdate } from './display/frame';
import type { DeskGamepad } from './peripherals/input';
import type { ProcessCommands } from './process-protocol';
import type { PowerChange, PowerStatus } from './power-protocol';
import type { Lack, LifecycleEvent, RuleApplied, TraceSection } from './session/records';
import type { StepCommands } from './steps/protocol';
import type { DisplayModeName } from './second-display';
import type { Tilt } from './tilt';
import type { NetworkCommands } from './network/protocol';
import type { UserCommands, UsersStatus } from './user-protocol';
import type { SoundCommands, SoundNotice } from './media/sound-protocol';
import type { CallCommands } from './call-protocol';
import type { InstrumentationCommands } from './instrumentation-protocol';

export const LOWEST_LEVEL = 1;
export const HIGHEST_LEVEL = 37;

/** A device's hardware. Sizes are pixels, with the device in its natural orientation. */
export interface DeviceProfile {
  name: string;
  form: 'phone' | 'tablet' | 'tv';
  width: number;
  height: number;
  dpi: number;
  /** In place of all that its form has, such as `android.hardware.nfc`. */
  features?: string[];
  /** What a new device starts with. See `DeviceSettings`. */
  locale?: string;
  fontScale?: number;
  density?: number;
  orientation?: 'portrait' | 'landscape';
}

/** What a user can change on a running device, with the effect of a configuration change. */
export interface DeviceSettings {
  /** A language tag, such as `en-US`. */
  locale: string;
  fontScale: number;
  /** The density that apps are told, as by `wm density`. The glass keeps its profile's `dpi`. */
  density: number;
}

/** Quarter turns from the natural orientation, as `Surface.ROTATION_*`. */
export type Rotation = 0 | 1 | 2 | 3;

/** A file in a device's storage, or a directory where `bytes` is null. */
export interface StoredFile {
  path: string;
  bytes: Uint8Array | null;
  modified: number;
}

/** A device's whole starting state. With its journal, this decides all that the device does. */
export interface DeviceSetup {
  profile: DeviceProfile;
  level: number;
  rotation: Rotation;
  /** A language tag, such as `en-US`. */
  locale: string;
  /** 1 where absent. */
  fontScale?: number;
  /** The profile's `dpi` where absent. */
  density?: number;
  /** An IANA zone, such as `UTC`. */
  timeZone: string;
  /** The wall clock at boot, in milliseconds since 1970. */
  bootTime: number;
  seed: number;
  files: StoredFile[];
}

export interface AppInfo {
  package: string;
  label: string;
  versionName: string | null;
  versionCode: number;
  /** Eight hexadecimal digits that follow from the APK's contents, and so tell builds apart. */
  build: string;
  minSdk: number;
  targetSdk: number;
  /** Class names in full. */
  activities: string[];
  launcherActivity: string | null;
  /** The ABIs of its native libraries. Dreamlab runs none, so the app stops if it loads one. */
  nativeAbis: string[];
  dreams: { name: string; label: string }[];
}

/** `error` is one line that begins with Android's install code. */
export type InstallResult = { app: AppInfo; error: null } | { app: null; error: string };

/** `component` is `package/.Class`. `error` is one line that says why nothing started. */
export type StartResult = { component: string; error: null } | { component: null; error: string };

/** One view, with its bounds in screen pixels. */
export interface ViewNode {
  className: string;
  /** Its own class or the nearest ancestor that is Android's, such as `android.widget.Button`. */
  platformClass: string;
  /** The resource name, such as `com.example:id/ok`. */
  id: string | null;
  text: string | null;
  description: string | null;
  bounds: { left: number; top: number; right: number; bottom: number };
  /** Shown, and at least partly inside its ancestors and the screen. */
  visible: boolean;
  /** Set where the view itself is invisible or gone, and not merely out of sight. */
  hidden?: true;
  enabled: boolean;
  focused: boolean;
  /** Null for a view that cannot be checked. */
  checked: boolean | null;
  selected: boolean;
  focusable: boolean;
  clickable: boolean;
  longClickable: boolean;
  /** Whether it is visible and has more to show in some direction. */
  scrollable: boolean;
  /** What an empty field shows, which is then its `text` too. */
  hint: string | null;
  password: boolean;
  children: ViewNode[];
}

export interface WindowNode {
  /** `android` for the launcher, the bars and the system's dialogs. */
  package: string;
  title: string;
  root: ViewNode;
}

type Command<Request, Reply = null> = { request: Request; reply: Reply };

/** What can be asked of a device. Positions are screen pixels in the present rotation. */
export interface DeviceCommands
  extends
    CallCommands,
    InstrumentationCommands,
    SoundCommands,
    UserCommands,
    NetworkCommands,
    StepCommands,
    ProcessCommands {
  /** `grant` gives it every permission that it would ask the user for. `installer` is a package. */
  install: Command<{ apk: Uint8Array; grant?: boolean; installer?: string }, InstallResult>;
  /** As the user does in the settings. The reply is why it could not be done, or null. */
  setPermission: Command<{ package: string; permission: string; granted: boolean }, string | null>;
  /** Sets those that are the user's to choose. `all` stands for the ones that are not named. */
  setPermissions: Command<{ package: string; granted: Record<string, boolean> }>;
  uninstall: Command<{ package: string }>;
  /** Starts an activity in a task of its own: the launcher activity, where none is named. */
  launch: Command<
    { package: string; activity?: string; extras?: Record<string, string | number | boolean> },
    StartResult
  >;
  /** The reply is why nothing opened it, or null. */
  openLink: Command<{ url: string }, string | null>;
  startDream: Command<{ package: string; dream?: string }, StartResult>;
  stopDream: Command<object>;
  power: Command<{ change: PowerChange }>;
  forceStop: Command<{ package: string }>;
  /** Stops the app and deletes what it stored. */
  clearData: Command<{ package: string }>;
  /** `finger` tells apart those that are down at once, and is 0 if left out. */
  touch: Command<{
    action: 'down' | 'move' | 'up' | 'cancel';
    x: number;
    y: number;
    finger?: number;
  }>;
  /** The mouse moves over the screen with no button down, or leaves it. */
  hover: Command<{ action: 'move' | 'exit'; x: number; y: number }>;
  gamepad: Command<DeskGamepad>;
  /** A mouse wheel, in notches. Positive is up and right, as Android's scroll axes are. */
  wheel: Command<{ x: number; y: number; horizontal: number; vertical: number }>;
  /** `keyCode` and `metaState` are `KeyEvent`'s. */
  key: Command<{ action: 'down' | 'up'; keyCode: number; metaState?: number; repeat?: number }>;
  /** Types into the focused view. */
  text: Command<{ text: string }>;
  rotate: Command<{ rotation: Rotation }>;
  /** Turns the device to a pose, at an even speed over `millis`. Its sensors follow. */
  tilt: Command<{ tilt: Tilt; millis?: number }>;
  configure: Command<{ settings: Partial<DeviceSettings> }>;
  /** The windows on the screen, from the bottom one up. */
  inspect: Command<object, WindowNode[]>;
  /** The last frame, as a PNG. */
  screenshot: Command<object, Uint8Array>;
  /** Plugs a display in, or unplugs it. */
  secondDisplay: Command<{ mode: DisplayModeName | null }>;
  /** What that display shows, as a PNG. */
  secondScreenshot: Command<object, Uint8Array | null>;
  /** Starts frame notices, with a frame that stands on no earlier one, or stops them. */
  watchScreen: Command<{ watching: boolean }>;
}

export type CommandName = keyof DeviceCommands;
export type CommandReply<Name extends CommandName> = DeviceCommands[Name]['reply'];
export type DeviceCommand<Name extends CommandName = CommandName> = {
  [N in Name]: { type: N } & DeviceCommands[N]['request'];
}[Name];

export type LogPriority = 'V' | 'D' | 'I' | 'W' | 'E' | 'F';

export interface LogLine {
  /** The device's wall clock, in milliseconds since 1970. */
  time: number;
  pid: number;
  tid: number;
  priority: LogPriority;
  tag: string;
  message: string;
}

/** Why an app stopped. `unsupported` is a gap in the lab, and never the app's fault. */
export interface Problem {
  kind: 'crashed' | 'anr' | 'unsupported';
  package: string;
  /** One line. For a crash it begins with the exception's class. */
  summary: string;
  /** The Java stack, as `printStackTrace` gives it. */
  stack: string;
  /** What the lab knows of the cause, such as the level that added a missing member. */
  hint: string | null;
  /** What the lab lacks, for `unsupported`. */
  member: string | null;
}

export interface DeviceStatus {
  apps: AppInfo[];
  /** The component on top, or null at the launcher. */
  foreground: string | null;
  dreaming: boolean;
  /** Absent until the device has booted. */
  power?: PowerStatus;
  /** Absent until the device has booted. */
  settings?: DeviceSettings;
  /** Absent on a device that can have only its owner. */
  users?: UsersStatus;
  /** The screen's rotation, which an app may hold against the device's. */
  rotation: Rotation;
  /** Absent while none is plugged in. */
  secondDisplay?: DisplayModeName;
  /** The packages whose main thread is stuck now. */
  notResponding: string[];
}

/** What a device tells the lab unasked. */
export type DeviceNotice =
  | SoundNotice
  | { type: 'frame'; frame: FrameUpdate }
  | { type: 'log'; lines: LogLine[] }
  | { type: 'status'; status: DeviceStatus }
  | { type: 'problem'; problem: Problem }
  | { type: 'dreamStopped'; package: string; reason: string }
  | { type: 'inert'; package: string; member: string }
  | { type: 'lifecycle'; lifecycle: LifecycleEvent }
  | { type: 'rule'; rule: RuleApplied }
  | { type: 'lack'; lack: Lack }
  | { type: 'trace'; sections: TraceSection[]; dropped: number }
  | { type: 'storage'; changed: StoredFile[]; removed: string[] };
