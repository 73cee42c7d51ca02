package test.additions;

import static test.additions.Main.say;

import android.animation.RectEvaluator;
import android.app.Activity;
import android.graphics.Bitmap;
import android.graphics.BitmapFactory;
import android.graphics.Camera;
import android.graphics.Matrix;
import android.graphics.Rect;
import android.graphics.drawable.BitmapDrawable;
import android.os.ParcelFileDescriptor;
import android.speech.RecognizerResultsIntent;
import android.text.BidiFormatter;
import android.text.TextDirectionHeuristics;
import android.text.format.DateFormat;
import android.util.LruCache;
import android.view.KeyEvent;
import android.view.View;
import android.view.inputmethod.InputMethodSubtype;
import android.webkit.CookieManager;
import android.widget.DatePicker;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Locale;

/** The additions that answer with a value. */
class Values {
    static void report(Activity activity) {
        bitmaps(activity);
        cameras(activity);
        text();
        cache();
        cookies();
        try {
            descriptors(activity);
        } catch (IOException error) {
            throw new RuntimeException(error);
        }
        say("rect", new RectEvaluator().evaluate(0.5f, new Rect(0, 0, 10, 10), new Rect(10, 20, 30, 50)));
        say("gamepad", KeyEvent.isGamepadButton(KeyEvent.KEYCODE_BUTTON_16) + " " + KeyEvent.isGamepadButton(KeyEvent.KEYCODE_A));
        InputMethodSubtype subtype = new InputMethodSubtype(0, 0, "en_US", "keyboard", "layout=qwerty,ascii", false, false);
        say("subtype", subtype.getExtraValueOf("layout") + " " + subtype.containsExtraValueKey("ascii") + " "
                + subtype.getExtraValueOf("ascii") + " " + subtype.containsExtraValueKey("qwerty"));
        say("speech", RecognizerResultsIntent.class.getName());
        DatePicker picker = new DatePicker(activity);
        picker.updateDate(2013, 6, 24);
        Calendar shown = Calendar.getInstance();
        shown.setTimeInMillis(picker.getCalendarView().getDate());
        say("calendar", DateFormat.format("yyyy-MM-dd", shown));
    }

    private static void bitmaps(Activity activity) {
        Bitmap bitmap = Bitmap.createBitmap(16, 8, Bitmap.Config.ARGB_8888);
        Bitmap twin = bitmap.copy(Bitmap.Config.ARGB_8888, true);
        int generation = bitmap.getGenerationId();
        boolean wasSame = bitmap.sameAs(twin);
        bitmap.eraseColor(0xff808080);
        bitmap.setHasAlpha(false);
        say("bitmap", bitmap.getByteCount() + " " + wasSame + " " + bitmap.sameAs(twin) + " "
                + (generation != bitmap.getGenerationId()) + " " + bitmap.hasAlpha());

        BitmapDrawable drawable = new BitmapDrawable(activity.getResources(), bitmap);
        boolean before = drawable.hasMipMap();
        drawable.setMipMap(true);
        BitmapDrawable icon = (BitmapDrawable) activity.getResources().getDrawable(R.mipmap.icon);
        say("mipmap", before + " " + bitmap.hasMipMap() + " " + Integer.toHexString(icon.getBitmap().getPixel(0, 0)));

        ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
        bitmap.compress(Bitmap.CompressFormat.JPEG, 100, jpeg);
        BitmapFactory.Options options = new BitmapFactory.Options();
        options.inPreferQualityOverSpeed = true;
        say("jpeg", Integer.toHexString(BitmapFactory.decodeByteArray(jpeg.toByteArray(), 0, jpeg.size(), options).getPixel(3, 3)));
    }

    private static long mappedX(Matrix matrix) {
        float[] point = {100, 0};
        matrix.mapPoints(point);
        return Math.round(point[0]);
    }

    private static void cameras(Activity activity) {
        Matrix turned = new Matrix(), far = new Matrix();
        Camera camera = new Camera();
        camera.rotate(0, 60, 0);
        camera.getMatrix(turned);
        camera.setLocation(0, 0, -8000);
        camera.getMatrix(far);
        say("camera", mappedX(turned) + " " + mappedX(far));

        View view = new View(activity);
        view.setPivotX(0);
        view.setPivotY(0);
        view.setRotationY(60);
        long near = mappedX(view.getMatrix());
        view.setCameraDistance(1e7f);
        say("distance", (near < 50) + " " + mappedX(view.getMatrix()));
    }

    private static void text() {
        BidiFormatter hebrew = BidiFormatter.getInstance(new Locale("he"));
        say("bidi", hebrew.unicodeWrap("15 Bay Street"));
        say("bidiPlain", BidiFormatter.getInstance(Locale.US).unicodeWrap("Bay"));
        say("bidiForced", BidiFormatter.getInstance(Locale.US).unicodeWrap("Bay", TextDirectionHeuristics.RTL));
        say("patterns", Arrays.asList(DateFormat.getBestDateTimePattern(Locale.US, "MMMMd"),
                DateFormat.getBestDateTimePattern(Locale.GERMANY, "MMMMd")));
    }

    private static void cache() {
        LruCache<String, String> cache = new LruCache<>(2);
        cache.put("a", "1");
        cache.put("b", "2");
        cache.get("a");
        cache.put("c", "3");
        say("cache", cache.snapshot() + " " + cache.evictionCount());
    }

    private static void cookies() {
        String page = "file:///android_asset/page.html";
        CookieManager jar = CookieManager.getInstance();
        jar.setCookie(page, "early=1");
        boolean before = CookieManager.allowFileSchemeCookies();
        CookieManager.setAcceptFileSchemeCookies(true);
        jar.setCookie(page, "late=2");
        say("cookies", before + " " + jar.getCookie(page) + " " + jar.getCookie("http://localhost/android_asset/page.html"));
    }

    private static void descriptors(Activity activity) throws IOException {
        try (FileOutputStream out = activity.openFileOutput("byte", 0)) {
            out.write(42);
        }
        ParcelFileDescriptor file = ParcelFileDescriptor.open(activity.getFileStreamPath("byte"), ParcelFileDescriptor.MODE_READ_ONLY);
        int number = file.getFd(), detached = file.detachFd();
        file.close();
        int read = new ParcelFileDescriptor.AutoCloseInputStream(ParcelFileDescriptor.adoptFd(detached)).read();
        try {
            file.getFd();
        } catch (IllegalStateException error) {
            say("descriptor", (number > 2 && number == detached) + " " + read + " " + error.getMessage());
        }
    }
}
