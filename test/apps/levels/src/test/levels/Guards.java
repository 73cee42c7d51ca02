package test.levels;

import android.content.Context;
import android.os.Build;
import android.view.View;

/** Never run. Each method calls one of level 11, and its name says if a test guards that. */
public class Guards extends View {
  static final boolean HAS_ALPHA = Build.VERSION.SDK_INT >= 11;
  static final Fader FADER = Build.VERSION.SDK_INT >= 11 ? new NewFader() : new Fader();

  public Guards(Context context) {
    super(context);
  }

  static boolean hasAlpha() {
    return Build.VERSION.SDK_INT > 10;
  }

  static boolean isAtLeast(int level) {
    return Build.VERSION.SDK_INT >= level;
  }

  void openPlain() {
    setAlpha(1);
  }

  void openTooLow() {
    if (Build.VERSION.SDK_INT >= 10) setAlpha(1);
  }

  void openWrongBranch() {
    if (Build.VERSION.SDK_INT < 11) setAlpha(1);
  }

  void openAfterTest() {
    if (Build.VERSION.SDK_INT >= 11) invalidate();
    setAlpha(1);
  }

  void openEither(boolean other) {
    if (Build.VERSION.SDK_INT >= 11 || other) setAlpha(1);
  }

  void openHelperTooLow() {
    if (isAtLeast(9)) setAlpha(1);
  }

  void guardedDirectly() {
    if (Build.VERSION.SDK_INT >= 11) setAlpha(1);
  }

  void guardedByReturn() {
    if (11 > Build.VERSION.SDK_INT) return;
    for (int step = 0; step < 3; step++) setAlpha(step);
  }

  void guardedByLocal(boolean other) {
    boolean fades = Build.VERSION.SDK_INT >= 11 && other;
    invalidate();
    if (fades) setAlpha(1);
  }

  void guardedBySwitch() {
    switch (Build.VERSION.SDK_INT) {
      case 11:
      case 12:
        setAlpha(1);
    }
  }

  void guardedByFlag() {
    if (HAS_ALPHA) setAlpha(1);
  }

  void guardedByHelper() {
    if (hasAlpha()) setAlpha(1);
  }

  void guardedByComparer() {
    if (isAtLeast(11)) setAlpha(1);
  }

  void guardedInHandler() {
    if (Build.VERSION.SDK_INT < 11) return;
    try {
      invalidate();
    } catch (RuntimeException failure) {
      setAlpha(1);
    }
  }

  void caller() {
    if (hasAlpha()) {
      guardedByCaller();
      openForOneCaller();
    }
    openForOneCaller();
    FADER.guardedByClass(this);
  }

  private void guardedByCaller() {
    setAlpha(1);
  }

  private void openForOneCaller() {
    setAlpha(1);
  }

  @Override
  public void jumpDrawablesToCurrentState() {
    setAlpha(1);
  }

  Object lacking() {
    return android.renderscript.RenderScript.create(getContext());
  }

  static class Fader {
    void guardedByClass(View view) {}
  }

  static class NewFader extends Fader {
    @Override
    void guardedByClass(View view) {
      view.setAlpha(1);
    }
  }
}
