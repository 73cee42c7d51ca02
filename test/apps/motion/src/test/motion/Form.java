package test.motion;

import android.app.*;
import android.os.Bundle;
import android.util.Log;
import android.view.*;
import android.widget.*;
import java.util.Arrays;

/** Widgets and a fragment that are given state only the first time. It logs what they hold. */
public class Form extends Activity {
  public static class Counter extends Fragment {
    int count;

    @Override public void onCreate(Bundle state) {
      super.onCreate(state);
      if (state != null) count = state.getInt("count");
    }

    @Override public void onSaveInstanceState(Bundle state) {
      state.putInt("count", count);
    }
  }

  LinearLayout column;
  EditText field;
  CheckBox box;
  Switch toggle;
  SeekBar seek;
  RatingBar rating;
  Spinner spinner;
  ListView list;
  RadioGroup radios;
  TimePicker time;
  DatePicker date;
  boolean fresh;

  <T extends View> T add(T view, int height) {
    view.setId(column.getChildCount() + 1);
    column.addView(view, -1, height);
    return view;
  }

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    fresh = state == null;
    column = new LinearLayout(this);
    column.setOrientation(LinearLayout.VERTICAL);
    seek = add(new SeekBar(this), 100);
    field = add(new EditText(this), 100);
    box = add(new CheckBox(this), 80);
    toggle = add(new Switch(this), 80);
    rating = add(new RatingBar(this), 120);
    spinner = add(new Spinner(this), 80);
    radios = add(new RadioGroup(this), 140);
    list = add(new ListView(this), 300);
    time = add(new TimePicker(this), 0);
    date = add(new DatePicker(this), 0);
    box.setText("Box");
    toggle.setText("\u05de\u05ea\u05d2");
    for (int id = 100; id < 102; id++) {
      RadioButton radio = new RadioButton(this);
      radio.setId(id);
      radios.addView(radio);
    }
    String[] items = {"a", "b", "c"};
    spinner.setAdapter(new ArrayAdapter<String>(this, android.R.layout.simple_spinner_item, items));
    list.setAdapter(new ArrayAdapter<String>(this, android.R.layout.simple_list_item_single_choice, items));
    list.setChoiceMode(ListView.CHOICE_MODE_SINGLE);
    setContentView(column);
    if (fresh) fill();
  }

  void fill() {
    field.setText("typed");
    field.setSelection(1, 3);
    box.setChecked(true);
    toggle.setChecked(true);
    seek.setProgress(30);
    rating.setRating(2);
    spinner.setSelection(2);
    radios.check(101);
    list.setItemChecked(1, true);
    time.setCurrentHour(17);
    date.updateDate(2001, 2, 3);
    Counter counter = new Counter();
    counter.count = 9;
    getFragmentManager().beginTransaction().add(counter, "counter").addToBackStack("entry").commit();
  }

  @Override public boolean onKeyUp(int key, KeyEvent event) {
    if (event.getUnicodeChar() == 'x') column.setLayoutDirection(View.LAYOUT_DIRECTION_RTL);
    if (event.getUnicodeChar() == 'c') copyCounter();
    if (event.getUnicodeChar() != 'l') return super.onKeyUp(key, event);
    FragmentManager fragments = getFragmentManager();
    Log.i("Motion", Arrays.asList(fresh ? "fresh" : "restored", field.getText(), field.getSelectionEnd(),
        box.isChecked(), toggle.isChecked(), seek.getProgress(), rating.getRating(),
        spinner.getSelectedItem(), radios.getCheckedRadioButtonId(), list.getCheckedItemPosition(),
        time.getCurrentHour(), date.getYear(), ((Counter) fragments.findFragmentByTag("counter")).count,
        fragments.getBackStackEntryAt(0).getName()).toString());
    return true;
  }

  void copyCounter() {
    FragmentManager fragments = getFragmentManager();
    fragments.registerFragmentLifecycleCallbacks(new FragmentManager.FragmentLifecycleCallbacks() {
      @Override public void onFragmentResumed(FragmentManager manager, Fragment fragment) {
        Log.i("Motion", "resumed with " + ((Counter) fragment).count);
      }
    }, false);
    Fragment copy = new Counter();
    copy.setInitialSavedState(fragments.saveFragmentInstanceState(fragments.findFragmentByTag("counter")));
    fragments.beginTransaction().add(copy, "copy").commit();
  }

  /** The field would take the letters. */
  @Override public boolean dispatchKeyEvent(KeyEvent event) {
    return event.dispatch(this, getWindow().getDecorView().getKeyDispatcherState(), this);
  }
}
