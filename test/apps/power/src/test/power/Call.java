package test.power;

import android.app.Activity;

/** Asks in the manifest to be shown over the lock. */
public class Call extends Activity {}
