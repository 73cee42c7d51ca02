package test.system;

import android.service.dreams.DreamService;
import android.util.Log;
import android.view.View;
import android.widget.TextView;

public class Dream extends DreamService {
  protected TextView view;

  @Override
  public void onAttachedToWindow() {
    super.onAttachedToWindow();
    Log.i("Dream", "onAttachedToWindow");
    setFullscreen(true);
    view = new TextView(this);
    view.setText("dreaming");
    view.setBackgroundColor(0xff102030);
    setContentView(view);
  }

  @Override
  public void onCreate() {
    Log.i("Dream", "onCreate");
    super.onCreate();
  }

  @Override
  public void onDreamingStarted() {
    Log.i("Dream", "onDreamingStarted");
    super.onDreamingStarted();
  }

  @Override
  public void onDreamingStopped() {
    Log.i("Dream", "onDreamingStopped");
    super.onDreamingStopped();
  }

  @Override
  public void onDetachedFromWindow() {
    Log.i("Dream", "onDetachedFromWindow");
    super.onDetachedFromWindow();
  }

  @Override
  public void onDestroy() {
    Log.i("Dream", "onDestroy");
    super.onDestroy();
  }

  @Override
  public void onWakeUp() {
    Log.i("Dream", "onWakeUp");
    super.onWakeUp();
  }

  /** Takes touches, and never finishes when it is asked to wake. */
  public static class Interactive extends Dream implements View.OnClickListener {
    @Override
    public void onAttachedToWindow() {
      super.onAttachedToWindow();
      setInteractive(true);
      view.setOnClickListener(this);
    }

    @Override
    public void onClick(View clicked) {
      view.setText("touched");
    }

    @Override
    public void onWakeUp() {}
  }

  public static class Unprotected extends Dream {}
}
