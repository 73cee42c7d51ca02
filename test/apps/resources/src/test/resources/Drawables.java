package test.resources;

import android.content.res.Resources;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Canvas;
import android.graphics.Color;
import android.graphics.Rect;
import android.graphics.drawable.Animatable;
import android.graphics.drawable.BitmapDrawable;
import android.graphics.drawable.Drawable;
import android.graphics.drawable.GradientDrawable;
import android.graphics.drawable.LayerDrawable;
import android.graphics.drawable.TransitionDrawable;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.view.View;

/** Draws each drawable at 60 by 60 pixels, and reports the colours at some points. */
public class Drawables extends Reporter {
    private static final int[] PRESSED = {android.R.attr.state_enabled, android.R.attr.state_pressed};

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        look("rounded", load(R.drawable.rounded), 0, 0, 30, 1, 30, 30);
        report("roundedSize", measures(load(R.drawable.rounded)));
        look("gradient", load(R.drawable.gradient), 30, 59, 30, 30, 30, 0);
        look("ring", load(R.drawable.ring), 30, 30, 52, 32);
        look("layers", load(R.drawable.layers), 15, 30, 30, 30, 58, 30);
        report("layerBounds", bounds(((LayerDrawable) sized(load(R.drawable.layers))).findDrawableByLayerId(R.id.top)));
        look("inset", load(R.drawable.inset), 5, 30, 15, 30, 15, 58);
        look("clip", atLevel(R.drawable.clip, 2500), 40, 30, 50, 30);
        look("scale", atLevel(R.drawable.scale, 5000), 10, 10, 20, 20);
        look("rotate", atLevel(R.drawable.rotate, 5000), 10, 10, 50, 10);
        look("levels", atLevel(R.drawable.levels, 11), 30, 30);
        look("ninePatch", load(R.drawable.frame), 30, 1, 8, 8, 58, 58);
        report("ninePatchSize", measures(load(R.drawable.frame)));
        report("bitmapWidth", load(R.drawable.corners).getIntrinsicWidth());
        int tile = load(R.drawable.corners).getIntrinsicWidth();
        look("tiles", load(R.drawable.tiles), tile + 1, 1, 2 * tile - 2, 1);

        Drawable selector = load(R.drawable.selector);
        look("released", selector, 30, 30);
        report("stateChanges", selector.setState(PRESSED), selector.setState(PRESSED.clone()));
        look("pressed", selector, 30, 30);

        Drawable original = load(R.drawable.rounded);
        report("sameState", original.getConstantState() == load(R.drawable.rounded).getConstantState(),
                original.getConstantState() == load(R.drawable.ring).getConstantState());
        GradientDrawable copy = (GradientDrawable) original.getConstantState().newDrawable().mutate();
        copy.setColor(Color.GREEN);
        look("copy", copy, 30, 1, 30, 30);
        look("original", original, 30, 30);

        Bitmap icon = ((BitmapDrawable) load(android.R.drawable.ic_menu_add)).getBitmap();
        Bitmap decoded = BitmapFactory.decodeResource(getResources(), android.R.drawable.ic_menu_add);
        int middle = icon.getWidth() / 2;
        report("systemIcon", decoded.getWidth() == icon.getWidth(), icon.getPixel(0, 0) == 0,
                icon.getPixel(middle, middle) != 0, decoded.getPixel(middle, middle) != 0);

        failure("endless", R.drawable.endless);
        if (Build.VERSION.SDK_INT >= 21) lollipop();
        else failure("vector", R.drawable.vector);
        animations();
    }

    private void lollipop() {
        look("vector", load(R.drawable.vector), 1, 1, 10, 30, 30, 30, 50, 30);
        look("themed", getDrawable(R.drawable.themed), 30, 30);
        Drawable late = load(R.drawable.themed);
        report("needsTheme", late.canApplyTheme());
        late.applyTheme(getTheme());
        look("themedLate", late, 30, 30);
        Drawable switching = load(R.drawable.switching);
        switching.setState(PRESSED);
        look("inTransition", switching, 30, 1);
        switching.jumpToCurrentState();
        look("afterTransition", switching, 30, 1);
        Drawable tinted = load(R.drawable.vector);
        tinted.setTint(Color.GREEN);
        look("tinted", tinted, 1, 1, 10, 30);
    }

    private void animations() {
        final boolean lollipop = Build.VERSION.SDK_INT >= 21;
        final Drawable frames = load(R.drawable.frames);
        final Drawable moving = lollipop ? load(R.drawable.moving) : null;
        final TransitionDrawable fade =
                new TransitionDrawable(new Drawable[] {load(R.color.red), atLevel(R.drawable.levels, 11)});
        View view = new View(this);
        view.setBackgroundDrawable(frames);
        setContentView(view);
        look("firstFrame", frames, 30, 30);
        fade.startTransition(100);
        look("fadeStart", fade, 30, 30);
        final Handler handler = new Handler();
        handler.postDelayed(new Runnable() {
            @Override
            public void run() {
                ((Animatable) frames).start();
                if (lollipop) ((Animatable) moving).start();
            }
        }, 100);
        handler.postDelayed(new Runnable() {
            @Override
            public void run() {
                look("lastFrame", frames, 30, 30);
                look("fadeEnd", fade, 30, 30);
                if (lollipop) look("moved", moving, 10, 30);
            }
        }, 400);
    }

    private void failure(String name, int id) {
        try {
            load(id);
        } catch (Resources.NotFoundException error) {
            Throwable root = error;
            while (root.getCause() != null) root = root.getCause();
            report(name, root.getMessage().replaceAll(".*: ", ""));
        }
    }

    private Drawable load(int id) {
        return getResources().getDrawable(id);
    }

    private Drawable atLevel(int id, int level) {
        Drawable drawable = load(id);
        drawable.setLevel(level);
        return drawable;
    }

    private static Drawable sized(Drawable drawable) {
        drawable.setBounds(0, 0, 60, 60);
        return drawable;
    }

    private static String bounds(Drawable drawable) {
        return drawable.getBounds().toShortString();
    }

    private static String measures(Drawable drawable) {
        Rect padding = new Rect();
        drawable.getPadding(padding);
        return drawable.getIntrinsicWidth() + "x" + drawable.getIntrinsicHeight() + " " + padding.toShortString();
    }

    private static void look(String name, Drawable drawable, int... points) {
        Bitmap bitmap = Bitmap.createBitmap(60, 60, Bitmap.Config.ARGB_8888);
        sized(drawable).draw(new Canvas(bitmap));
        Object[] colors = new Object[points.length / 2];
        for (int index = 0; index < colors.length; index++) {
            colors[index] = nameOf(bitmap.getPixel(points[2 * index], points[2 * index + 1]));
        }
        report(name, colors);
    }

    private static String nameOf(int color) {
        if (Color.alpha(color) == 0) return "clear";
        if (Color.red(color) > 220) return Color.green(color) + Color.blue(color) < 40 ? "red" : hex(color);
        if (Color.green(color) > 220) return Color.red(color) + Color.blue(color) < 40 ? "green" : hex(color);
        return Color.blue(color) > 220 && Color.red(color) + Color.green(color) < 40 ? "blue" : hex(color);
    }
}
