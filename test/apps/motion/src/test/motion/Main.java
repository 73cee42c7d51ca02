package test.motion;

import android.app.*;
import android.content.*;
import android.graphics.Color;
import android.os.Bundle;
import android.text.*;
import android.transition.*;
import android.util.Log;
import android.view.*;
import android.view.animation.LinearInterpolator;
import android.widget.*;

/** A column of squares of 200 pixels: red, green and blue. Each letter key does one thing. */
public class Main extends Activity {
  LinearLayout column;
  View red, green, blue;
  PopupWindow popup;

  static void log(String message) {
    Log.i("Motion", message);
  }

  View square(int color) {
    View view = new View(this);
    view.setBackgroundColor(color);
    column.addView(view, 200, 200);
    return view;
  }

  void reset() {
    column = new LinearLayout(this);
    column.setId(7);
    column.setOrientation(LinearLayout.VERTICAL);
    column.setBackgroundColor(Color.WHITE);
    red = square(Color.RED);
    green = square(Color.GREEN);
    blue = square(Color.BLUE);
    setContentView(column);
  }

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    reset();
  }

  @Override public boolean onKeyUp(int key, KeyEvent event) {
    Intent second = new Intent(this, Second.class);
    switch (event.getUnicodeChar()) {
      case 'r': reset(); break;
      case 't': closeGap(); break;
      case 'v':
        TransitionManager.beginDelayedTransition(column);
        green.setVisibility(green.getVisibility() == View.GONE ? View.VISIBLE : View.GONE);
        break;
      case 'o':
        startActivity(second);
        overridePendingTransition(R.anim.come, 0);
        break;
      case 's':
        startActivity(second, ActivityOptions.makeSceneTransitionAnimation(this, red, "hero").toBundle());
        break;
      case 'p': togglePopup(); break;
      case 'f': addFragment(); break;
      case 'd': prepareDrag(); break;
      case 'm': prepareFingers(); break;
      case 'b': bidi(); break;
      case 'w': startActivity(new Intent(this, Form.class)); break;
      default: return super.onKeyUp(key, event);
    }
    return true;
  }

  void closeGap() {
    Transition transition = TransitionInflater.from(this).inflateTransition(R.transition.close_gap);
    transition.addListener(new TransitionListenerAdapter() {
      @Override public void onTransitionStart(Transition each) { log("start"); }
      @Override public void onTransitionEnd(Transition each) { log("end"); }
    });
    TransitionManager.beginDelayedTransition(column, transition);
    column.removeView(green);
  }

  void togglePopup() {
    if (popup != null) {
      popup.dismiss();
      popup = null;
      return;
    }
    View content = new View(this);
    content.setBackgroundColor(Color.BLACK);
    popup = new PopupWindow(content, 200, 200);
    popup.setAnimationStyle(R.style.Sliding);
    popup.showAtLocation(column, Gravity.TOP | Gravity.LEFT, 300, 0);
  }

  public static class Black extends Fragment {
    @Override public View onCreateView(LayoutInflater inflater, ViewGroup parent, Bundle state) {
      View view = new View(getActivity());
      view.setBackgroundColor(Color.BLACK);
      view.setLayoutParams(new ViewGroup.LayoutParams(200, 200));
      return view;
    }
  }

  void addFragment() {
    Fragment fragment = new Black();
    fragment.setEnterTransition(
        new Slide(Gravity.RIGHT).setDuration(1000).setInterpolator(new LinearInterpolator()));
    getFragmentManager().beginTransaction().add(7, fragment).addToBackStack(null).commit();
  }

  void prepareDrag() {
    red.setOnTouchListener(new View.OnTouchListener() {
      public boolean onTouch(View view, MotionEvent event) {
        log("touch " + event.getAction());
        if (event.getAction() == MotionEvent.ACTION_DOWN)
          view.startDrag(ClipData.newPlainText("label", "cargo"), new View.DragShadowBuilder(view), "own", 0);
        return true;
      }
    });
    blue.setOnDragListener(new View.OnDragListener() {
      public boolean onDrag(View view, DragEvent event) {
        String[] names = {"", "started", "location", "drop", "ended", "entered", "exited"};
        String line = names[event.getAction()];
        if (event.getClipData() != null)
          line += " " + event.getClipData().getItemAt(0).getText() + " " + event.getLocalState() + " " + event.getY();
        log(event.getResult() ? line + " taken" : line);
        return true;
      }
    });
  }

  void prepareFingers() {
    final ScaleGestureDetector detector = new ScaleGestureDetector(this,
        new ScaleGestureDetector.SimpleOnScaleGestureListener() {
          @Override public boolean onScale(ScaleGestureDetector each) {
            log("scale " + each.getScaleFactor() + " at " + each.getFocusX());
            return true;
          }
        });
    View.OnTouchListener listener = new View.OnTouchListener() {
      public boolean onTouch(View view, MotionEvent event) {
        int index = event.getActionIndex();
        if (event.getAction() != MotionEvent.ACTION_MOVE)
          log((view == red ? "red " : "blue ") + MotionEvent.actionToString(event.getAction())
              + " id " + event.getPointerId(index) + " y " + event.getY(index));
        return view == blue || detector.onTouchEvent(event);
      }
    };
    red.setOnTouchListener(listener);
    blue.setOnTouchListener(listener);
  }

  void bidi() {
    TextPaint paint = new TextPaint();
    paint.setTextSize(40);
    Layout layout = new StaticLayout("ab \u05d0\u05d1\u05d2 cd", paint, 600, Layout.Alignment.ALIGN_NORMAL, 1, 0, false);
    log("backwards " + (layout.getPrimaryHorizontal(5) < layout.getPrimaryHorizontal(4)));
    log("hit " + layout.getOffsetForHorizontal(0, layout.getPrimaryHorizontal(5)));
    log("right of 5 is " + layout.getOffsetToRightOf(5));
    column.removeAllViews();
    String[] samples = {
      "ab <b>\u05d0\u05d1</b><u>\u05d2\u05d3</u> cd",
      "\u05e9\u05dc\u05d5\u05dd one <b>two</b> 123 (\u05e2\u05d5\u05dc\u05dd)!",
      "\u0645\u0631\u062d\u0628\u0627 \u0628\u0627\u0644\u0639\u0627\u0644\u0645 2024.",
      "\u0e2a\u0e27\u0e31\u0e2a\u0e14\u0e35 \u0928\u092e\u0938\u094d\u0924\u0947",
      "\u4f60\u597d \u3053\u3093\u306b\u3061\u306f \uc548\ub155 \ud83d\ude00\ud83d\udc4d \u2764",
    };
    for (String sample : samples) {
      TextView text = new TextView(this);
      text.setTextSize(24);
      text.setText(Html.fromHtml(sample));
      column.addView(text);
    }
  }
}
