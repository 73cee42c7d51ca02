package test.resources;

import android.os.Bundle;

public class MissingSystemResource extends Reporter {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        try {
            getResources().getDrawable(0x0108fff0);
        } catch (Throwable caught) {
            report("caught", caught);
        }
    }
}
