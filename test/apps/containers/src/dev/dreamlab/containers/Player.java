package dev.dreamlab.containers;

import static android.media.RemoteControlClient.*;

import android.app.*;
import android.content.*;
import android.graphics.*;
import android.media.*;
import android.os.Bundle;
import android.util.Log;
import android.view.KeyEvent;

public class Player extends Activity implements OnGetPlaybackPositionListener, OnPlaybackPositionUpdateListener {
  static RemoteControlClient client;
  static long position = 30000;

  public static class Buttons extends BroadcastReceiver {
    @Override public void onReceive(Context context, Intent intent) {
      KeyEvent event = intent.getParcelableExtra(Intent.EXTRA_KEY_EVENT);
      Log.i("Player", "key " + event.getKeyCode() + " " + event.getAction());
      if (event.getKeyCode() == KeyEvent.KEYCODE_MEDIA_PLAY_PAUSE && client != null)
        client.setPlaybackState(PLAYSTATE_PAUSED, position, 1);
    }
  }

  @Override protected void onCreate(Bundle state) {
    super.onCreate(state);
    AudioManager audio = (AudioManager) getSystemService(AUDIO_SERVICE);
    ComponentName buttons = new ComponentName(this, Buttons.class);
    audio.registerMediaButtonEventReceiver(buttons);
    Intent intent = new Intent(Intent.ACTION_MEDIA_BUTTON).setComponent(buttons);
    client = new RemoteControlClient(PendingIntent.getBroadcast(this, 0, intent, 0));
    audio.registerRemoteControlClient(client);
    Bitmap cover = Bitmap.createBitmap(8, 8, Bitmap.Config.ARGB_8888);
    cover.eraseColor(0xffff8800);
    client.editMetadata(true)
        .putString(MediaMetadataRetriever.METADATA_KEY_TITLE, "Tone")
        .putString(MediaMetadataRetriever.METADATA_KEY_ARTIST, "Lab")
        .putLong(MediaMetadataRetriever.METADATA_KEY_DURATION, 200000)
        .putBitmap(RemoteControlClient.MetadataEditor.BITMAP_KEY_ARTWORK, cover)
        .apply();
    cover.recycle();
    client.editMetadata(false).putString(MediaMetadataRetriever.METADATA_KEY_ALBUM, "Tests").apply();
    client.setTransportControlFlags(FLAG_KEY_MEDIA_PREVIOUS | FLAG_KEY_MEDIA_PLAY_PAUSE
        | FLAG_KEY_MEDIA_NEXT | FLAG_KEY_MEDIA_POSITION_UPDATE);
    client.setOnGetPlaybackPositionListener(this);
    client.setPlaybackPositionUpdateListener(this);
    client.setPlaybackState(PLAYSTATE_PLAYING, 0, 1);
  }

  public long onGetPlaybackPosition() {
    return position;
  }

  public void onPlaybackPositionUpdate(long millis) {
    Log.i("Player", "seek " + Math.round(millis / 1000.0));
    client.setPlaybackState(PLAYSTATE_PAUSED, position = millis, 1);
  }
}
