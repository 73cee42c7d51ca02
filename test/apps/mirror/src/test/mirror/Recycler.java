package test.mirror;

import android.content.Context;
import android.view.MotionEvent;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;

/** Has views only for the cards in sight, and uses them again, as RecyclerView does. */
class Recycler extends ViewGroup implements View.OnClickListener {
  private static final int CARDS = 80;
  private final int cardHeight = (int) (48 * getResources().getDisplayMetrics().density);
  private int offset;
  private float lastY;

  Recycler(Context context) {
    super(context);
  }

  @Override protected void onLayout(boolean changed, int left, int top, int right, int bottom) {
    int first = offset / cardHeight;
    int shown = Math.min(CARDS - first, getHeight() / cardHeight + 2);
    while (getChildCount() > shown) removeViewInLayout(getChildAt(shown));
    for (int index = 0; index < shown; index++) {
      if (index == getChildCount()) addViewInLayout(new TextView(getContext()), index, generateDefaultLayoutParams());
      TextView card = (TextView) getChildAt(index);
      card.setText("Card " + (first + index));
      card.setOnClickListener(this);
      card.measure(MeasureSpec.EXACTLY | getWidth(), MeasureSpec.EXACTLY | cardHeight);
      int y = (first + index) * cardHeight - offset;
      card.layout(0, y, getWidth(), y + cardHeight);
    }
  }

  public void onClick(View card) {
    Form.say(((TextView) card).getText().toString());
  }

  @Override public boolean onInterceptTouchEvent(MotionEvent event) {
    boolean isDrag = event.getAction() == MotionEvent.ACTION_MOVE && Math.abs(event.getY() - lastY) > cardHeight / 6;
    if (isDrag || event.getAction() == MotionEvent.ACTION_DOWN) lastY = event.getY();
    return isDrag;
  }

  @Override public boolean onTouchEvent(MotionEvent event) {
    offset = Math.max(0, Math.min(CARDS * cardHeight - getHeight(), offset + (int) (lastY - event.getY())));
    lastY = event.getY();
    requestLayout();
    return true;
  }

  @Override protected int computeVerticalScrollRange() {
    return CARDS * cardHeight;
  }

  @Override protected int computeVerticalScrollOffset() {
    return offset;
  }
}
