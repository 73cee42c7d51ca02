package test.resources;

import android.app.Activity;
import android.content.res.Resources;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.drawable.Drawable;
import android.os.Bundle;
import android.view.View;
import java.lang.reflect.Field;

/** Shows every drawable that the device can load, at half level, for looking at. */
public class Gallery extends Activity {
    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(new View(this) {
            @Override
            protected void onDraw(Canvas canvas) {
                canvas.drawColor(Color.LTGRAY);
                int cell = getWidth() / 4;
                int count = 0;
                for (Field field : R.drawable.class.getFields()) {
                    Drawable drawable = load(field);
                    if (drawable == null) continue;
                    int x = count % 4 * cell;
                    int y = count++ / 4 * cell;
                    drawable.setLevel(5000);
                    drawable.setState(new int[] {android.R.attr.state_enabled, android.R.attr.state_focused});
                    drawable.setBounds(x + 8, y + 8, x + cell - 8, y + cell - 8);
                    drawable.draw(canvas);
                }
            }
        });
    }

    private Drawable load(Field field) {
        try {
            return getResources().getDrawable(field.getInt(null));
        } catch (IllegalAccessException | Resources.NotFoundException error) {
            return null;
        }
    }
}
