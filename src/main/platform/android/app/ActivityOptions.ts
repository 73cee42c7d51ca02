import type { Context } from '@android/content/Context';
import type { Bitmap } from '@android/graphics/Bitmap';
import { Rect } from '@android/graphics/Rect';
import { Bundle } from '@android/os/Bundle';
import { screenBounds } from '@android/transition/shared-elements';
import { screenPosition } from '@android/transition/tween';
import type { Pair } from '@android/util/Pair';
import { AlphaAnimation } from '@android/view/animation/AlphaAnimation';
import { AnimationSet } from '@android/view/animation/AnimationSet';
import { DecelerateInterpolator } from '@android/view/animation/interpolators';
import { ScaleAnimation } from '@android/view/animation/ScaleAnimation';
import { TranslateAnimation } from '@android/view/animation/TranslateAnimation';
import type { View } from '@android/view/View';
import { loadWindowAnimation } from '@android/view/window-motion';
import { windowService } from '@android/view/WindowService';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, gap, java, JavaObject } from '@vm';
import type { Activity } from './Activity';

const ENTER = 'android:activity.animEnterRes';
const EXIT = 'android:activity.animExitRes';
const SOURCE = 'android:activity.animSource';
const SHARED = 'android:activity.sharedElements';
const BOUNDS = 'android:activity.launchBounds';
const DISPLAY = 'android.activity.launchDisplayId';
const GROWING_MILLIS = 300n;

function growFrom(source: Rect): AnimationSet {
  const { width, height } = windowService().screen;
  const set = new AnimationSet().initAnimationSet(true);
  set.addAnimation(
    new ScaleAnimation().initScaleAnimation(source.width() / width, 1, source.height() / height, 1),
  );
  set.addAnimation(new TranslateAnimation().initTranslateAnimation(source.left, 0, source.top, 0));
  set.addAnimation(new AlphaAnimation().initAlphaAnimation(0, 1));
  set.setDuration(GROWING_MILLIS);
  set.setInterpolator(new DecelerateInterpolator());
  return set;
}

/** Asks for the animation in a start's options. */
export function applyOptions(context: Context, options: Bundle): void {
  const source = options.getParcelable(SOURCE);
  if (source instanceof Rect)
    windowService().overrideTransition({ enter: growFrom(source), exit: null });
  else if (options.containsKey(ENTER))
    windowService().overrideTransition({
      enter: loadWindowAnimation(context, options.getInt(ENTER)),
      exit: loadWindowAnimation(context, options.getInt(EXIT)),
    });
}

/** Where each shared element is on the screen, or null if no scene transition is asked for. */
export function sharedElementsIn(options: Bundle): Map<string, Rect> | null {
  const shared = options.getBundle(SHARED);
  const names = (shared?.keySet().toArray() ?? []) as string[];
  return shared && new Map(names.map((name) => [name, shared.getParcelable(name) as Rect]));
}

@java('android.app.ActivityOptions', { since: 16 })
export class ActivityOptions extends JavaObject {
  private readonly values = new Bundle();

  @api('()Landroid/app/ActivityOptions;', { since: 23 }) static makeBasic(): ActivityOptions {
    return new ActivityOptions();
  }

  @api('()Landroid/app/ActivityOptions;', { since: 21 })
  static makeTaskLaunchBehind(): ActivityOptions {
    return gap('launching a task behind the present one');
  }

  @api('(Landroid/content/Context;II)Landroid/app/ActivityOptions;')
  @api('(Landroid/content/Context;III)Landroid/app/ActivityOptions;', { since: 33 })
  static makeCustomAnimation(_context: Context, enter: number, exit: number): ActivityOptions {
    const options = new ActivityOptions();
    options.values.putInt(ENTER, enter);
    options.values.putInt(EXIT, exit);
    return options;
  }

  @api('(Landroid/view/View;IIII)Landroid/app/ActivityOptions;')
  @api('makeClipRevealAnimation(Landroid/view/View;IIII)Landroid/app/ActivityOptions;', {
    since: 23,
  })
  static makeScaleUpAnimation(
    source: View,
    x: number,
    y: number,
    width: number,
    height: number,
  ): ActivityOptions {
    const options = new ActivityOptions();
    const area = new Rect(x, y, x + width, y + height);
    area.offset(...screenPosition(source));
    options.values.putParcelable(SOURCE, area);
    return options;
  }

  @api('(Landroid/view/View;Landroid/graphics/Bitmap;II)Landroid/app/ActivityOptions;')
  static makeThumbnailScaleUpAnimation(
    source: View,
    thumbnail: Bitmap,
    x: number,
    y: number,
  ): ActivityOptions {
    return ActivityOptions.makeScaleUpAnimation(
      source,
      x,
      y,
      thumbnail.getWidth(),
      thumbnail.getHeight(),
    );
  }

  @api(
    'makeSceneTransitionAnimation(Landroid/app/Activity;Landroid/view/View;Ljava/lang/String;)Landroid/app/ActivityOptions;',
    { since: 21 },
  )
  static makeSharing(activity: Activity, element: View, name: string): ActivityOptions {
    return ActivityOptions.makeSceneTransitionAnimation(activity, [
      { first: element, second: name },
    ]);
  }

  @api('(Landroid/app/Activity;[Landroid/util/Pair;)Landroid/app/ActivityOptions;', { since: 21 })
  static makeSceneTransitionAnimation(
    _activity: Activity,
    elements: Pick<Pair<View | null, string | null>, 'first' | 'second'>[] | null,
  ): ActivityOptions {
    const options = new ActivityOptions();
    const shared = new Bundle();
    for (const { first: view, second: name } of elements ?? []) {
      if (name === null) throw new IllegalArgumentException('Shared element name must not be null');
      if (view === null) throw new IllegalArgumentException('Shared element must not be null');
      shared.putParcelable(name, screenBounds(view));
    }
    options.values.putBundle(SHARED, shared);
    return options;
  }

  /** A device without free-form windows keeps the bounds and does not use them. */
  @api('(Landroid/graphics/Rect;)Landroid/app/ActivityOptions;', { since: 24 }) setLaunchBounds(
    bounds: Rect | null,
  ): this {
    this.values.putParcelable(BOUNDS, bounds);
    return this;
  }

  @api('()Landroid/graphics/Rect;', { since: 24 }) getLaunchBounds(): Rect | null {
    return this.values.getParcelable(BOUNDS) as Rect | null;
  }

  @api('(I)Landroid/app/ActivityOptions;', { since: 26 }) setLaunchDisplayId(id: number): this {
    if (id > 0) gap('a second display');
    this.values.putInt(DISPLAY, id);
    return this;
  }

  @api('()I', { since: 26 }) getLaunchDisplayId(): number {
    return this.values.getInt(DISPLAY, -1);
  }

  @api('(Landroid/app/ActivityOptions;)V') update(other: ActivityOptions): void {
    for (const key of [ENTER, EXIT, SOURCE, SHARED]) this.values.remove(key);
    this.values.putAll(other.values);
  }

  @api('()Landroid/os/Bundle;') toBundle(): Bundle {
    const copy = new Bundle();
    copy.putAll(this.values);
    return copy;
  }
}
