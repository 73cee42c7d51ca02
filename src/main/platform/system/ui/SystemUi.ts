import type { Dialog } from '@android/app/Dialog';
import { wallpaperService } from '@android/app/wallpaper-service';
import type { Context } from '@android/content/Context';
import { Intent } from '@android/content/Intent';
import { Binder } from '@android/os/Binder';
import { R } from '@android/R';
import { ContextThemeWrapper } from '@android/view/ContextThemeWrapper';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import { WindowManagerImpl } from '@android/view/WindowManagerImpl';
import type { Problem } from '@shared/device-protocol';
import { holoByDefault } from '@rules/look';
import { clock } from '@vm';
import type { ActivityRecord } from '../activities/ActivityRecord';
import type { AppProcess } from '../app/AppProcess';
import type { Posted } from '../notifications/Notifications';
import type { InstalledPackage } from '../packages/InstalledPackage';
import type { System } from '../System';
import { SystemUiFlag, TYPE_NAVIGATION_BAR } from '../windows/window-policy';
import { Launcher } from './Launcher';
import { currentLook } from './look';
import { NavigationBar } from './NavigationBar';
import { NotificationUi } from './notifications/NotificationUi';
import { problemDialog } from './problem-dialog';
import { Prompts } from './Prompts';
import { Recents } from './Recents';
import { StatusBar } from './StatusBar';
import { chooseWallpaper, drawWallpaper, Wallpaper } from './Wallpaper';
import { Toast } from '@android/widget/Toast';
import { LockScreen } from './LockScreen';

const MINUTE = 60_000;
const TRANSLUCENT = -3;
/** A device that is booted only to run one app never has to build its launcher. */
const LAUNCHER_DELAY = 50;
/** A fault in the system's own views would come again at each start. */
const MOST_STARTS = 3;

const THEMES = {
  classic: R.style.Theme,
  holo: R.style.Theme_Holo,
  material: R.style.Theme_Material,
};

const PROMPT_THEMES = { ...THEMES, material: R.style.Theme_Material_Light };

/** The system's views. They are touched only on the main thread of its process. */
class Shell {
  launcher: Launcher | null = null;
  wallpaper: Wallpaper | null = null;
  recents: Recents | null = null;
  lockScreen: LockScreen | null = null;
  statusBar: StatusBar | null = null;
  navigationBar: NavigationBar | null = null;
  readonly dialogs = new Map<string, Dialog>();
  readonly context: Context;
  readonly manager: WindowManagerImpl;
  readonly notifications: NotificationUi;

  constructor(app: AppProcess, homeToken: Binder) {
    this.context = new ContextThemeWrapper().initContextThemeWrapper(
      app.application,
      THEMES[currentLook()],
    );
    this.manager = new WindowManagerImpl(this.context, homeToken);
    this.notifications = new NotificationUi(app.system, this.context, this.manager);
  }

  open(view: View, title: string, type: number, flags: number, systemUiVisibility = 0): void {
    const { MATCH_PARENT } = LayoutParams;
    const params = new Params().initWindowLayoutParamsSized(
      MATCH_PARENT,
      MATCH_PARENT,
      type,
      flags,
      TRANSLUCENT,
    );
    params.setTitle(title);
    params.dimAmount = 0.82;
    params.systemUiVisibility = systemUiVisibility;
    this.manager.addView(view, params);
  }
}

/** The launcher, the bars and the system's dialogs, which run in a process of their own. */
export class SystemUi {
  readonly homeToken = new Binder();
  private app: AppProcess | null = null;
  private shell: Shell | null = null;
  private starts = 0;
  private homeWanted = false;
  private withMenuKey = false;
  readonly prompts: Prompts;

  constructor(private readonly system: System) {
    this.prompts = new Prompts(system);
    wallpaperService.provide({
      draw: (canvas, width, height) => drawWallpaper(canvas, width, height),
      set: (picture) => {
        chooseWallpaper(picture);
        this.post((shell) => shell.wallpaper?.invalidate());
        system.broadcasts.send(new Intent().initIntent('android.intent.action.WALLPAPER_CHANGED'));
      },
    });
  }

  start(): void {
    this.shell = this.app = null;
    if (++this.starts > MOST_STARTS) return;
    const app = (this.app = this.system.processes.obtain(null, 'system'));
    app.handler.schedule(() => (this.shell = new Shell(app, this.homeToken)));
    if (this.system.screen.hasBars) this.post((shell) => this.openBars(shell));
    this.awaitNextMinute();
  }

  /** Tells what is in front, so that the launcher is there when it shows and the keys suit the app. */
  frontChanged(homeShows: boolean, front: InstalledPackage | null): void {
    this.homeWanted = homeShows;
    if (homeShows && !this.shell?.launcher)
      this.post((shell) => this.openLauncher(shell), LAUNCHER_DELAY);
    const withMenuKey = front !== null && !holoByDefault(front.manifest.targetSdk);
    if (withMenuKey === this.withMenuKey) return;
    this.withMenuKey = withMenuKey;
    this.barsChanged();
  }

  showWallpaper(): void {
    if (!this.shell?.wallpaper) this.post((shell) => this.openWallpaper(shell));
  }

  barsChanged(): void {
    this.post(({ statusBar, navigationBar }) => {
      statusBar?.invalidate();
      navigationBar?.arrange(this.withMenuKey);
    });
  }

  appsChanged(): void {
    this.post(({ launcher }) => launcher?.arrange());
  }

  screenChanged(): void {
    this.notificationsChanged();
    this.barsChanged();
    this.appsChanged();
    this.post(({ lockScreen }) => lockScreen?.arrange());
  }

  /** Makes the bars and the launcher again, as their sizes are fixed when they are made. */
  rebuild(): void {
    this.closeRecents();
    this.closeShade();
    this.post((shell) => {
      for (const view of [shell.statusBar, shell.navigationBar, shell.launcher])
        if (view) shell.manager.removeView(view);
      shell.launcher = null;
      if (this.system.screen.hasBars) this.openBars(shell);
      this.openLauncher(shell);
    });
  }

  toggleRecents(): void {
    this.post((shell) => {
      if (shell.recents) return this.closeRecents();
      shell.notifications.close();
      shell.recents = new Recents(this.system).initScrollView(shell.context);
      shell.recents.arrange();
      shell.open(shell.recents, 'Recent apps', Params.TYPE_SYSTEM_DIALOG, Params.FLAG_DIM_BEHIND);
    });
  }

  closeRecents(): void {
    this.post((shell) => {
      if (shell.recents) shell.manager.removeView(shell.recents);
      shell.recents = null;
    });
  }

  showLockScreen(): void {
    this.post((shell) => {
      if (shell.lockScreen) return shell.lockScreen.arrange();
      shell.lockScreen = new LockScreen(this.system).initLinearLayout(shell.context);
      shell.lockScreen.arrange();
      const params = new Params().initWindowLayoutParams(
        Params.TYPE_BASE_APPLICATION,
        Params.FLAG_SHOW_WALLPAPER,
      );
      params.setTitle('Keyguard');
      new WindowManagerImpl(shell.context, this.system.power.keyguard.token).addView(
        shell.lockScreen,
        params,
      );
    });
  }

  closeLockScreen(): void {
    this.post((shell) => {
      if (shell.lockScreen) shell.manager.removeView(shell.lockScreen);
      shell.lockScreen = null;
    });
  }

  toast(text: string): void {
    this.post(({ context }) => Toast.makeText(context, text, Toast.LENGTH_LONG).show());
  }

  showProblem(problem: Problem, owner: InstalledPackage): void {
    this.dismissProblem(owner.name);
    this.post(({ context, dialogs }) => {
      const dialog = problemDialog(context, problem, owner.label, () =>
        this.system.shutDown(owner.name),
      );
      dialogs.set(owner.name, dialog);
      dialog.show();
    });
  }

  dismissProblem(packageName: string): void {
    this.dismissDialog(packageName);
  }

  /** Shows a dialog over the apps, in place of the last one with that key. */
  showDialog(key: string, make: (context: Context) => Dialog): void {
    this.dismissDialog(key);
    this.post(({ context, dialogs }) => {
      const dialog = make(context);
      dialog.getWindow().setType(Params.TYPE_SYSTEM_DIALOG);
      dialogs.set(key, dialog);
      dialog.show();
    });
  }

  dismissDialog(key: string): void {
    this.post(({ dialogs }) => {
      dialogs.get(key)?.dismiss();
      dialogs.delete(key);
    });
  }

  /**
   * Shows a dialog that pauses the activity beneath it, as Android's are activities themselves.
   * Gives the way to close it, which the caller must take once it is answered or cancelled.
   */
  prompt(create: (context: Context) => Dialog, over: ActivityRecord | null = null): () => void {
    const theme = PROMPT_THEMES[currentLook()];
    return this.prompts.open(
      (context) => create(new ContextThemeWrapper().initContextThemeWrapper(context, theme)),
      over,
    );
  }

  /** @param posted The one that is new or has changed, if any. */
  notificationsChanged(posted?: Posted, alerts = false): void {
    this.post(({ notifications, statusBar }) => {
      notifications.changed();
      if (posted) notifications.announce(posted, alerts);
      statusBar?.invalidate();
    });
  }

  toggleShade(): void {
    this.post(({ notifications }) =>
      notifications.isOpen ? notifications.close() : notifications.open(),
    );
  }

  closeShade(): void {
    this.post(({ notifications }) => notifications.close());
  }

  /** Runs on the thread of the system's views. */
  withContext(action: (context: Context) => void, delay = 0): void {
    this.post(({ context }) => action(context), delay);
  }

  private post(action: (shell: Shell) => void, delay = 0): void {
    this.app?.handler.schedule(() => action(this.shell as Shell), delay);
  }

  private openBars(shell: Shell): void {
    shell.statusBar = new StatusBar(
      () => this.system.windows.bars,
      shell.notifications,
      this.system.power.battery,
    ).initView(shell.context);
    shell.open(shell.statusBar, 'Status bar', Params.TYPE_STATUS_BAR, Params.FLAG_NOT_FOCUSABLE);
    shell.navigationBar = new NavigationBar(this.system).initLinearLayout(shell.context);
    shell.navigationBar.arrange(this.withMenuKey);
    shell.open(
      shell.navigationBar,
      'Navigation bar',
      TYPE_NAVIGATION_BAR,
      Params.FLAG_NOT_FOCUSABLE,
    );
  }

  private openWallpaper(shell: Shell): void {
    if (shell.wallpaper) return;
    shell.wallpaper = new Wallpaper().initView(shell.context);
    shell.open(shell.wallpaper, 'Wallpaper', Params.TYPE_WALLPAPER, Params.FLAG_NOT_FOCUSABLE);
  }

  private openLauncher(shell: Shell): void {
    if (shell.launcher || !this.homeWanted) return;
    this.openWallpaper(shell);
    shell.launcher = new Launcher(this.system).initFrameLayout(shell.context);
    shell.launcher.arrange();
    const flags =
      Params.FLAG_SHOW_WALLPAPER |
      Params.FLAG_LAYOUT_IN_SCREEN |
      Params.FLAG_TRANSLUCENT_STATUS |
      Params.FLAG_TRANSLUCENT_NAVIGATION;
    shell.open(
      shell.launcher,
      'Launcher',
      Params.TYPE_BASE_APPLICATION,
      flags,
      SystemUiFlag.LAYOUT_HIDE_NAVIGATION,
    );
  }

  private awaitNextMinute(): void {
    this.post(
      (shell) => {
        shell.statusBar?.invalidate();
        shell.launcher?.minuteChanged();
        shell.lockScreen?.minuteChanged();
        this.awaitNextMinute();
      },
      MINUTE - (clock.currentTimeMillis() % MINUTE),
    );
  }
}
