package test.home;

import android.app.*;
import android.hardware.display.DisplayManager;
import android.media.MediaRouter;
import android.os.Bundle;
import android.util.*;
import android.view.Display;

public class Slides extends Activity implements DisplayManager.DisplayListener {
    private DisplayManager displays;

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        displays = (DisplayManager) getSystemService(DISPLAY_SERVICE);
        displays.registerDisplayListener(this, null);
        ((MediaRouter) getSystemService(MEDIA_ROUTER_SERVICE)).addCallback(MediaRouter.ROUTE_TYPE_LIVE_VIDEO, new MediaRouter.SimpleCallback() {
            @Override public void onRoutePresentationDisplayChanged(MediaRouter router, MediaRouter.RouteInfo route) {
                Log.i("Route", "display " + (route.getPresentationDisplay() != null));
            }
        });
    }

    public void onDisplayChanged(int id) {}
    public void onDisplayRemoved(int id) { Log.i("Slides", "removed, leaving " + displays.getDisplays().length); }

    public void onDisplayAdded(int id) {
        Display display = displays.getDisplays(DisplayManager.DISPLAY_CATEGORY_PRESENTATION)[0];
        Presentation slide = new Presentation(this, display) {
            @Override public void onDisplayRemoved() { Log.i("Slide", "display removed"); }
            @Override protected void onStop() { super.onStop(); Log.i("Slide", "stopped"); }
        };
        slide.setContentView(R.layout.text);
        slide.show();
        DisplayMetrics metrics = slide.getResources().getDisplayMetrics();
        Log.i("Slides", display.getName() + " " + metrics.widthPixels + "x" + metrics.heightPixels + " at " + metrics.densityDpi
            + ", own " + getResources().getDisplayMetrics().densityDpi);
    }
}
