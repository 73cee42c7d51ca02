package test.bluetooth;

import static android.media.MediaMetadataRetriever.*;
import static test.bluetooth.Main.*;

import android.app.PendingIntent;
import android.content.*;
import android.media.*;
import android.view.KeyEvent;

public class Music extends BroadcastReceiver {
    static RemoteControlClient client;
    static int track;

    public void start() {
        AudioManager audio = (AudioManager) activity.getSystemService(Context.AUDIO_SERVICE);
        ComponentName buttons = new ComponentName(activity, Music.class);
        audio.registerMediaButtonEventReceiver(buttons);
        Intent intent = new Intent(Intent.ACTION_MEDIA_BUTTON).setComponent(buttons);
        client = new RemoteControlClient(PendingIntent.getBroadcast(activity, 0, intent, 0));
        audio.registerRemoteControlClient(client);
        show(1);
        client.setPlaybackState(RemoteControlClient.PLAYSTATE_PLAYING);
    }

    private static void show(int number) {
        track = number;
        client.editMetadata(true)
                .putString(METADATA_KEY_TITLE, "Song " + number)
                .putString(METADATA_KEY_ARTIST, "Lab")
                .putString(METADATA_KEY_ALBUM, "Tests")
                .putLong(METADATA_KEY_DURATION, 200000)
                .apply();
    }

    @Override
    public void onReceive(Context context, Intent intent) {
        KeyEvent event = intent.getParcelableExtra(Intent.EXTRA_KEY_EVENT);
        if (event.getAction() != KeyEvent.ACTION_UP) return;
        log("key " + event.getKeyCode());
        if (event.getKeyCode() == KeyEvent.KEYCODE_MEDIA_NEXT) show(track + 1);
        if (event.getKeyCode() == KeyEvent.KEYCODE_MEDIA_PAUSE) client.setPlaybackState(RemoteControlClient.PLAYSTATE_PAUSED);
    }
}
