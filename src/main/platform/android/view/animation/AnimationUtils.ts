import { api, java, JavaObject } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import { SystemClock } from '@android/os/SystemClock';
import { AlphaAnimation } from './AlphaAnimation';
import { Animation } from './Animation';
import { AnimationDocument, type Themed } from './AnimationDocument';
import { AnimationSet } from './AnimationSet';
import { GridLayoutAnimationController } from './GridLayoutAnimationController';
import type { Interpolator } from './Interpolator';
import { AccelerateInterpolator, DecelerateInterpolator, loadInterpolator } from './interpolators';
import { LayoutAnimationController } from './LayoutAnimationController';
import { loadAnimation } from './load-animation';
import { TranslateAnimation } from './TranslateAnimation';

const SLIDE_DURATION = 400n;

/** Fades while it slides. `path` is from and to along X, then along Y, in parts of the parent. */
function slide(path: number[], appears: boolean, interpolator: Interpolator): Animation {
  const type = Animation.RELATIVE_TO_PARENT;
  const set = new AnimationSet().initAnimationSet(true);
  set.addAnimation(
    new TranslateAnimation().initRelative(
      type,
      path[0],
      type,
      path[1],
      type,
      path[2],
      type,
      path[3],
    ),
  );
  set.addAnimation(new AlphaAnimation().initAlphaAnimation(appears ? 0 : 1, appears ? 1 : 0));
  set.setDuration(SLIDE_DURATION);
  set.setInterpolator(interpolator);
  set.startNow();
  return set;
}

@java('android.view.animation.AnimationUtils', { newable: true })
export class AnimationUtils extends JavaObject {
  @api('()J') static currentAnimationTimeMillis(): bigint {
    return SystemClock.uptimeMillis();
  }
  @api('(Landroid/content/Context;I)Landroid/view/animation/Animation;') static loadAnimation(
    context: Themed,
    id: number,
  ): Animation {
    return loadAnimation(context, id);
  }
  @api('(Landroid/content/Context;I)Landroid/view/animation/Interpolator;') static loadInterpolator(
    context: Themed,
    id: number,
  ): Interpolator {
    return loadInterpolator(context, id);
  }

  @api('(Landroid/content/Context;I)Landroid/view/animation/LayoutAnimationController;')
  static loadLayoutAnimation(context: Themed, id: number): LayoutAnimationController {
    const document = new AnimationDocument(context, id);
    const { name } = document.root;
    const attrs = document.at(document.root);
    if (name === 'layoutAnimation')
      return new LayoutAnimationController().initFromXml(context, attrs);
    if (name === 'gridLayoutAnimation')
      return new GridLayoutAnimationController().initGridFromXml(context, attrs);
    throw new RuntimeException(`Unknown layout animation name: ${name}`);
  }

  @api('(Landroid/content/Context;Z)Landroid/view/animation/Animation;') static makeInAnimation(
    _context: Themed,
    fromLeft: boolean,
  ): Animation {
    return slide([fromLeft ? -0.5 : 0.5, 0, 0, 0], true, new DecelerateInterpolator());
  }
  @api('(Landroid/content/Context;Z)Landroid/view/animation/Animation;') static makeOutAnimation(
    _context: Themed,
    toRight: boolean,
  ): Animation {
    return slide([0, toRight ? 0.5 : -0.5, 0, 0], false, new AccelerateInterpolator());
  }
  @api('(Landroid/content/Context;)Landroid/view/animation/Animation;')
  static makeInChildBottomAnimation(_context: Themed): Animation {
    return slide([0, 0, 1, 0], true, new AccelerateInterpolator());
  }
}
