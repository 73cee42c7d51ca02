package test.system;

import android.app.AlertDialog;
import android.app.Dialog;
import android.app.DialogFragment;
import android.app.Fragment;
import android.app.FragmentManager;
import android.content.Intent;
import android.os.Bundle;
import android.util.Log;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.EditText;
import android.widget.TextView;

public class Pieces extends Logged {
  @Override
  protected String[] actions() {
    return new String[] {"replace", "for result", "dialog"};
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    column.addView(getLayoutInflater().inflate(R.layout.pieces, column, false), 0);
    if (state == null) getFragmentManager().beginTransaction().add(R.id.slot, Piece.named("one")).commit();
  }

  @Override
  protected void perform(String action) {
    FragmentManager fragments = getFragmentManager();
    if (action.equals("replace")) {
      fragments.beginTransaction().replace(R.id.slot, Piece.named("two")).addToBackStack(null).commit();
    } else if (action.equals("dialog")) {
      new Asking().show(fragments, "asking");
    } else {
      fragments.findFragmentById(R.id.slot).startActivityForResult(new Intent(this, Screens.Second.class), 3);
    }
  }

  public static class Declared extends Fragment {
    @Override
    public View onCreateView(LayoutInflater inflater, ViewGroup container, Bundle state) {
      TextView view = new TextView(getActivity());
      view.setText("from the layout");
      return view;
    }
  }

  public static class Asking extends DialogFragment {
    @Override
    public Dialog onCreateDialog(Bundle state) {
      return new AlertDialog.Builder(getActivity()).setMessage("Asked").create();
    }
  }

  public static class Piece extends Fragment {
    static Piece named(String name) {
      Bundle arguments = new Bundle();
      arguments.putString("name", name);
      Piece piece = new Piece();
      piece.setArguments(arguments);
      return piece;
    }

    private void log(String event) {
      Log.i("Piece", getArguments().getString("name") + " " + event);
    }

    @Override
    public void onCreate(Bundle state) {
      super.onCreate(state);
      log("create");
    }

    @Override
    public View onCreateView(LayoutInflater inflater, ViewGroup container, Bundle state) {
      log("view");
      EditText view = new EditText(getActivity());
      view.setId(android.R.id.edit);
      view.setText(getArguments().getString("name"));
      return view;
    }

    @Override
    public void onActivityResult(int request, int result, Intent data) {
      log("result " + request + " " + result);
    }

    @Override
    public void onResume() {
      super.onResume();
      log("resume");
    }

    @Override
    public void onPause() {
      super.onPause();
      log("pause");
    }

    @Override
    public void onDestroyView() {
      super.onDestroyView();
      log("destroyView");
    }

    @Override
    public void onDestroy() {
      super.onDestroy();
      log("destroy");
    }
  }
}
