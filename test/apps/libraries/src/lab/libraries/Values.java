package lab.libraries;

import static lab.libraries.Later.call;
import static lab.libraries.Later.say;

import android.animation.AnimatorSet;
import android.animation.ValueAnimator;
import android.app.Activity;
import android.app.ActivityManager;
import android.app.Notification;
import android.app.RemoteInput;
import android.content.Intent;
import android.graphics.Paint;
import android.os.Bundle;
import android.os.Parcel;
import android.text.style.AbsoluteSizeSpan;
import android.view.inputmethod.EditorInfo;
import android.view.inputmethod.ExtractedText;
import android.view.inputmethod.ExtractedTextRequest;
import android.widget.EditText;
import java.util.Arrays;

/** Small classes that libraries pass around. */
class Values {
  static void check(Activity activity, EditText field) {
    Paint paint = new Paint();
    say("cjk", paint.hasGlyph("\u8bb0") + " " + paint.hasGlyph("\u3042") + " " + paint.hasGlyph("\ud55c") + " " + Math.round(paint.measureText("\u8bb0\u4e8b")));

    RemoteInput input = new RemoteInput.Builder("reply").setLabel("Reply").build();
    Notification.Action action = new Notification.Action.Builder(0, "Answer", null).addRemoteInput(input).build();
    Intent intent = new Intent();
    Bundle results = new Bundle();
    results.putCharSequence("reply", "yes");
    results.putCharSequence("unasked", "no");
    RemoteInput.addResultsToIntent(action.getRemoteInputs(), intent, results);
    Bundle received = RemoteInput.getResultsFromIntent(intent);
    say("reply", received.getCharSequence("reply") + " " + received.size() + " " + RemoteInput.getResultsFromIntent(new Intent()));

    ActivityManager.TaskDescription task = new ActivityManager.TaskDescription("Notes", null, 0xff102030);
    activity.setTaskDescription(task);
    say("task", task.getLabel() + " " + Integer.toHexString(task.getPrimaryColor()));

    Parcel parcel = Parcel.obtain();
    new AbsoluteSizeSpan(14, true).writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    AbsoluteSizeSpan span = new AbsoluteSizeSpan(parcel);
    say("span", span.getSize() + " " + span.getDip());

    field.setSelection(1, 3);
    ExtractedText text = field.onCreateInputConnection(new EditorInfo()).getExtractedText(new ExtractedTextRequest(), 0);
    say("extracted", text.text + " " + text.selectionStart + " " + text.selectionEnd);

    ValueAnimator first = ValueAnimator.ofInt(0, 100), second = ValueAnimator.ofInt(0, 100);
    AnimatorSet set = new AnimatorSet().setDuration(100);
    set.setInterpolator(new android.view.animation.LinearInterpolator());
    set.playSequentially(first, second);
    call(set, "setCurrentPlayTime", 150L);
    String ahead = first.getAnimatedValue() + "," + second.getAnimatedValue();
    call(set, "setCurrentPlayTime", 25L);
    say("sought", ahead + " " + first.getAnimatedValue() + "," + second.getAnimatedValue());

    try {
      Object split = Iterable.class.getMethod("spliterator").invoke(Arrays.asList("a", "b", "c"));
      Class<?> type = Class.forName("java.util.Spliterator");
      Object size = type.getMethod("getExactSizeIfKnown").invoke(split);
      Object stream = Class.forName("java.util.stream.StreamSupport").getMethod("stream", type, boolean.class).invoke(null, split, false);
      say("split", size + " " + Arrays.toString((Object[]) Class.forName("java.util.stream.Stream").getMethod("toArray").invoke(stream)));
    } catch (Exception error) {
      throw new RuntimeException(error);
    }
  }

  static void chooseFrench(Activity activity) {
    try {
      Object french = Class.forName("android.os.LocaleList").getMethod("forLanguageTags", String.class).invoke(null, "fr-FR");
      call(activity.getSystemService("locale"), "setApplicationLocales", french);
    } catch (Exception error) {
      throw new RuntimeException(error);
    }
  }
}
