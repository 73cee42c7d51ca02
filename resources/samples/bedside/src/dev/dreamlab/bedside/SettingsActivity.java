package dev.dreamlab.bedside;

import android.app.Activity;
import android.os.Bundle;
import android.view.View;
import android.widget.CompoundButton;

/** A few choices, beneath a clock that shows them at once. */
public class SettingsActivity extends Activity implements View.OnClickListener {
    private static final int[] PALETTES = {R.id.amber, R.id.moonlight, R.id.ember};

    private Choices choices;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.settings);
        choices = new Choices(this);
        for (int index = 0; index < PALETTES.length; index++) {
            prepare(PALETTES[index], index == choices.palette);
        }
        prepare(R.id.dim, choices.dim);
        prepare(R.id.full_day, choices.fullDay);
    }

    @Override
    public void onClick(View view) {
        for (int index = 0; index < PALETTES.length; index++) {
            if (view.getId() == PALETTES[index]) choices.palette = index;
        }
        choices.dim = button(R.id.dim).isChecked();
        choices.fullDay = button(R.id.full_day).isChecked();
        choices.save();
        ((ClockFace) findViewById(R.id.face)).show(choices);
    }

    private void prepare(int id, boolean checked) {
        button(id).setChecked(checked);
        button(id).setOnClickListener(this);
    }

    private CompoundButton button(int id) {
        return (CompoundButton) findViewById(id);
    }
}
