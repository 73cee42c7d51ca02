package test.services;

import android.app.*;
import android.content.*;
import android.location.*;
import android.media.AudioManager;
import android.net.Uri;
import android.net.wifi.WifiManager;
import android.os.*;
import android.speech.tts.TextToSpeech;
import android.system.*;
import android.telephony.*;
import android.text.format.DateFormat;
import android.util.*;
import java.io.*;
import java.util.*;

/** Logs what each service answers, under a tag for the service. */
public class Main extends Activity {
  static void log(String tag, Object... values) {
    Log.i(tag, Arrays.toString(values));
  }

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    IntentFilter filter = new IntentFilter(AudioManager.RINGER_MODE_CHANGED_ACTION);
    filter.addAction("sent");
    registerReceiver(new BroadcastReceiver() {
      public void onReceive(Context context, Intent intent) {
        if (intent.getAction().equals("sent")) log("sms", getResultCode() == SmsManager.RESULT_ERROR_NO_SERVICE);
        else log("ringer", intent.getIntExtra(AudioManager.EXTRA_RINGER_MODE, -1));
      }
    }, filter);
    try {
      audio();
      radios();
      intents();
      files();
      text();
      Pictures.checkAll(this);
    } catch (Exception e) {
      throw new RuntimeException(e);
    }
    Work.scheduleAll(this);
  }

  private static AudioManager.OnAudioFocusChangeListener focusOf(final String name) {
    return new AudioManager.OnAudioFocusChangeListener() {
      public void onAudioFocusChange(int change) {
        log("focus", name, change);
      }
    };
  }

  private void audio() {
    AudioManager audio = getSystemService(AudioManager.class);
    audio.setStreamVolume(AudioManager.STREAM_MUSIC, 99, 0);
    audio.adjustStreamVolume(AudioManager.STREAM_MUSIC, AudioManager.ADJUST_LOWER, 0);
    audio.setRingerMode(AudioManager.RINGER_MODE_VIBRATE);
    log("volume", audio.getStreamVolume(AudioManager.STREAM_MUSIC), audio.getStreamVolume(AudioManager.STREAM_RING));
    AudioManager.OnAudioFocusChangeListener beep = focusOf("beep");
    audio.requestAudioFocus(focusOf("music"), AudioManager.STREAM_MUSIC, AudioManager.AUDIOFOCUS_GAIN);
    audio.requestAudioFocus(beep, AudioManager.STREAM_ALARM, AudioManager.AUDIOFOCUS_GAIN_TRANSIENT_MAY_DUCK);
    audio.abandonAudioFocus(beep);
    audio.requestAudioFocus(focusOf("film"), AudioManager.STREAM_MUSIC, AudioManager.AUDIOFOCUS_GAIN);
    new TextToSpeech(this, new TextToSpeech.OnInitListener() {
      public void onInit(int status) {
        log("speech", status == TextToSpeech.ERROR);
      }
    });
  }

  private void radios() {
    TelephonyManager phone = getSystemService(TelephonyManager.class);
    phone.listen(new PhoneStateListener() {
      public void onServiceStateChanged(ServiceState state) {
        log("phone", state.getState() == ServiceState.STATE_OUT_OF_SERVICE);
      }
    }, PhoneStateListener.LISTEN_SERVICE_STATE);
    SmsManager sms = SmsManager.getDefault();
    sms.sendTextMessage("555", null, "hello", PendingIntent.getBroadcast(this, 0, new Intent("sent"), 0), null);
    log("parts", sms.divideMessage(String.format("%160s", "")).size(), sms.divideMessage(String.format("%160s", "{")).get(0).length(), sms.divideMessage(String.format("%71s", "\u0416")).get(0).length());

    WifiManager wifi = getSystemService(WifiManager.class);
    log("wifi", wifi.isWifiEnabled(), wifi.setWifiEnabled(true), wifi.isWifiEnabled(), wifi.getConnectionInfo().getNetworkId());

    LocationManager location = getSystemService(LocationManager.class);
    float[] path = new float[2];
    Location.distanceBetween(-37.95103342, 144.42486789, -37.65282114, 143.92649554, path);
    log("location", location.getBestProvider(new Criteria(), true), location.getLastKnownLocation("network"), Math.round(path[0]), Math.round(path[1] + 360));
    try {
      location.getLastKnownLocation("gps");
    } catch (SecurityException e) {
      log("location", "gps refused");
    }
    AppOpsManager ops = getSystemService(AppOpsManager.class);
    log("ops", ops.noteProxyOp(AppOpsManager.OPSTR_COARSE_LOCATION, getPackageName()), ops.noteProxyOpNoThrow(AppOpsManager.permissionToOp("android.permission.RECORD_AUDIO"), getPackageName()));
  }

  private void intents() throws Exception {
    Intent intent = new Intent("a.B", Uri.parse("https://example.org/x?y")).addCategory("c").putExtra("n;", 5);
    String text = intent.toUri(Intent.URI_INTENT_SCHEME);
    Intent parsed = Intent.parseUri(text, Intent.URI_INTENT_SCHEME);
    log("intent", text, parsed.filterEquals(intent), parsed.getIntExtra("n;", 0));
    for (int round = 0; round < 2; round++) {
      try {
        startActivity(new Intent("test.OPEN", Uri.parse("file:///sdcard/a")));
      } catch (RuntimeException e) {
        log("exposure", e.getClass().getSimpleName());
      }
      StrictMode.setVmPolicy(new StrictMode.VmPolicy.Builder().build());
    }
  }

  private void files() throws Exception {
    AtomicFile file = new AtomicFile(new File(createDeviceProtectedStorageContext().getFilesDir(), "atomic"));
    new FileObserver(file.getBaseFile().getParent(), FileObserver.CLOSE_WRITE | FileObserver.MOVED_TO | FileObserver.DELETE) {
      public void onEvent(int event, String name) {
        log("observer", event, name);
      }
    }.startWatching();
    for (String text : new String[] {"kept", "abandoned"}) {
      FileOutputStream out = file.startWrite();
      out.write(text.getBytes());
      if (text.equals("kept")) file.finishWrite(out);
      else file.failWrite(out);
    }
    log("files", new String(file.readFully()), Os.stat(file.getBaseFile().getPath()).st_size, fileList().length, new StatFs(getFilesDir().getPath()).getAvailableBytes() > 0);
    try {
      Os.stat("/none");
    } catch (ErrnoException e) {
      log("files", e.getMessage());
    }
    log("asset", getAssets().openFd("plain.mp3").getLength(), (char) getAssets().openFd("plain.mp3").createInputStream().read());
    log("resource", getClassLoader().getResource("classes.dex").openStream().read() == 'd', getClassLoader().getResources("none").hasMoreElements());
  }

  private void text() throws Exception {
    StringWriter json = new StringWriter();
    new JsonWriter(json).beginObject().name("a").beginArray().value(1.5).nullValue().beginObject().endObject().endArray().name("b\n").value(1L << 60).endObject().close();
    JsonReader reader = new JsonReader(new StringReader(json.toString()));
    reader.beginObject();
    reader.nextName();
    reader.skipValue();
    log("json", json, reader.nextName().length(), reader.nextLong() == 1L << 60, reader.peek());
    try {
      new JsonReader(new StringReader("[1 2]")).skipValue();
    } catch (MalformedJsonException e) {
      log("json", e.getMessage());
    }
    MonthDisplayHelper month = new MonthDisplayHelper(2024, Calendar.FEBRUARY, Calendar.MONDAY);
    log("dates", Arrays.toString(month.getDigitsForRow(0)), DateFormat.getBestDateTimePattern(Locale.US, "yMMMd"), DateFormat.getBestDateTimePattern(Locale.GERMANY, "MMMMEEEEd"));
  }
}
