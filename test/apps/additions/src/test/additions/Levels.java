package test.additions;

import android.app.Activity;
import android.content.pm.PackageManager;
import android.os.Bundle;
import android.util.Log;
import java.lang.reflect.Method;

/** Logs which of the additions this device has. */
public class Levels extends Activity {
    private static final String[] MEMBERS = {
        "speech.RecognizerResultsIntent", "util.LruCache", "view.ViewPropertyAnimator",
        "graphics.Camera#setLocation", "os.ParcelFileDescriptor#detachFd",
        "view.animation.Animation#setBackgroundColor", "webkit.CookieManager#allowFileSchemeCookies",
        "graphics.Bitmap#setHasMipMap", "view.ViewOverlay", "view.ViewGroup#setLayoutMode",
        "animation.RectEvaluator", "text.BidiFormatter", "text.format.DateFormat#getBestDateTimePattern",
        "view.ViewTreeObserver#addOnWindowAttachListener",
    };
    private static final String[] FEATURES = {
        "hardware.nfc", "hardware.usb.host", "hardware.usb.accessory", "hardware.bluetooth_le",
        "software.app_widgets", "software.home_screen", "software.input_methods",
    };
    private static final String[] PERMISSIONS = {"BIND_NOTIFICATION_LISTENER_SERVICE", "SEND_RESPOND_VIA_MESSAGE"};

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        for (String member : MEMBERS) if (exists(member.split("#"))) Log.i("has", member);
        for (String feature : FEATURES) if (getPackageManager().hasSystemFeature("android." + feature)) Log.i("has", feature);
        for (String permission : PERMISSIONS) {
            try {
                getPackageManager().getPermissionInfo("android.permission." + permission, 0);
                Log.i("has", permission);
            } catch (PackageManager.NameNotFoundException absent) {
                continue;
            }
        }
    }

    private static boolean exists(String[] names) {
        try {
            Class<?> type = Class.forName("android." + names[0]);
            if (names.length == 1) return true;
            for (Method method : type.getDeclaredMethods()) if (method.getName().equals(names[1])) return true;
            return false;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
