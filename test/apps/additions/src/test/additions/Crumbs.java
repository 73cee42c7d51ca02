package test.additions;

import android.app.Activity;
import android.app.Fragment;
import android.app.FragmentBreadCrumbs;
import android.app.FragmentManager;
import android.os.Bundle;
import android.util.AttributeSet;
import android.util.Log;
import android.view.LayoutInflater;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;

/** Its listener keeps the first click on a crumb to itself. */
public class Crumbs extends Activity implements FragmentBreadCrumbs.OnBreadCrumbClickListener {
    private int clicks;

    public static class Pane extends Fragment {
        private CharSequence label;

        @Override public void onInflate(Activity activity, AttributeSet attrs, Bundle state) {
            super.onInflate(activity, attrs, state);
            label = activity.obtainStyledAttributes(attrs, new int[] {android.R.attr.label}).getText(0);
        }

        @Override public View onCreateView(LayoutInflater inflater, ViewGroup parent, Bundle state) {
            TextView view = new TextView(getActivity());
            view.setText(label);
            return view;
        }
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.crumbs);
        FragmentBreadCrumbs crumbs = (FragmentBreadCrumbs) findViewById(R.id.crumbs);
        crumbs.setActivity(this);
        crumbs.setMaxVisible(5);
        crumbs.setOnBreadCrumbClickListener(this);
        for (String title : new String[] {"Outer", "Inner"})
            getFragmentManager().beginTransaction().add(new Fragment(), title).setBreadCrumbTitle(title).addToBackStack(title).commit();
    }

    public boolean onBreadCrumbClick(FragmentManager.BackStackEntry entry, int flags) {
        Log.i("crumb", entry.getName());
        return ++clicks == 1;
    }
}
