package lab.playing;

import static android.os.SystemClock.sleep;
import static android.os.SystemClock.uptimeMillis;
import static lab.playing.Console.say;

import android.media.*;
import android.media.audiofx.*;
import java.io.IOException;

class Sounds {
    static class Listener implements MediaPlayer.OnPreparedListener, MediaPlayer.OnCompletionListener,
            MediaPlayer.OnErrorListener, MediaPlayer.OnSeekCompleteListener {
        Listener(MediaPlayer player) {
            player.setOnPreparedListener(this);
            player.setOnCompletionListener(this);
            player.setOnErrorListener(this);
            player.setOnSeekCompleteListener(this);
        }

        public void onPrepared(MediaPlayer player) { say("prepared"); }

        public void onCompletion(MediaPlayer player) { say("completed"); }

        public void onSeekComplete(MediaPlayer player) { say("sought"); }

        public boolean onError(MediaPlayer player, int what, int extra) {
            say("error " + what);
            return false;
        }
    }

    static short[] sine(int hertz, int rate, int frames) {
        short[] samples = new short[frames];
        for (int at = 0; at < frames; at++) samples[at] = (short) (16000 * Math.sin(2 * Math.PI * hertz * at / rate));
        return samples;
    }

    static long tens(long millis) {
        return Math.round(millis / 10.0) * 10;
    }

    public static void play(Console app, String file) throws IOException {
        MediaPlayer player = new MediaPlayer();
        player.setDataSource(app.path(file));
        player.prepare();
        player.start();
    }

    public static void states(Console app, String file) throws IOException {
        MediaPlayer player = MediaPlayer.create(app, R.raw.tone);
        sleep(200);
        new Listener(player);
        say("lasts " + tens(player.getDuration()));
        player.start();
        sleep(200);
        player.pause();
        sleep(200);
        say("paused at " + tens(player.getCurrentPosition()));
        player.seekTo(400);
        player.setLooping(true);
        player.start();
        sleep(200);
        say("looped to " + tens(player.getCurrentPosition()));
        player.setLooping(false);
        sleep(450);
        say("playing " + player.isPlaying());
        player.stop();
        player.start();
        sleep(10);
        player.reset();
        try { player.prepare(); } catch (IllegalStateException error) { say("no source"); }
        try { player.setDataSource("/sdcard/none.mp3"); } catch (IOException error) { say("no file"); }
        player.setDataSource(app.path("bad.mp3"));
        try { player.prepare(); } catch (IOException error) { say(error.getMessage()); }
        player.reset();
        player.setDataSource("http://127.0.0.1:9/tone.mp3");
        player.prepareAsync();
        sleep(100);
        player.release();
        try { player.isPlaying(); } catch (IllegalStateException error) { say("released"); }
    }

    public static void pool(Console app, String file) {
        SoundPool pool = new SoundPool(1, AudioManager.STREAM_MUSIC, 0);
        pool.setOnLoadCompleteListener(new SoundPool.OnLoadCompleteListener() {
            public void onLoadComplete(SoundPool pool, int sound, int status) {
                say("loaded " + status + ", streams " + pool.play(sound, 1, 1, 5, 1, 2) + " " + pool.play(sound, 1, 1, 1, 0, 1));
            }
        });
        pool.load(app, R.raw.tone, 1);
    }

    public static void track(Console app, String file) {
        AudioTrack track = new AudioTrack(AudioManager.STREAM_MUSIC, 8000, AudioFormat.CHANNEL_OUT_MONO,
                AudioFormat.ENCODING_PCM_16BIT, 1600, AudioTrack.MODE_STREAM);
        track.setNotificationMarkerPosition(2000);
        track.setPlaybackPositionUpdateListener(new AudioTrack.OnPlaybackPositionUpdateListener() {
            public void onMarkerReached(AudioTrack track) { say("marker"); }

            public void onPeriodicNotification(AudioTrack track) {}
        });
        track.play();
        long start = uptimeMillis();
        say("wrote " + track.write(sine(600, 8000, 4000), 0, 4000) + " in " + tens(uptimeMillis() - start));
        track.stop();
    }

    public static void tone(Console app, String file) {
        new ToneGenerator(AudioManager.STREAM_MUSIC, 100).startTone(ToneGenerator.TONE_DTMF_5, 500);
    }

    public static void ring(Console app, String file) {
        Ringtone ringtone = RingtoneManager.getRingtone(app, RingtoneManager.getDefaultUri(RingtoneManager.TYPE_NOTIFICATION));
        ringtone.play();
        say("ringing " + ringtone.isPlaying());
        sleep(600);
        say("ringing " + ringtone.isPlaying());
    }

    public static void effects(Console app, String file) {
        MediaPlayer player = MediaPlayer.create(app, R.raw.tone);
        Equalizer equalizer = new Equalizer(0, player.getAudioSessionId());
        equalizer.setBandLevel(equalizer.getBand(440000), (short) -1500);
        equalizer.setEnabled(true);
        Visualizer visualizer = new Visualizer(player.getAudioSessionId());
        visualizer.setEnabled(true);
        player.start();
        sleep(200);
        byte[] fft = new byte[1024];
        visualizer.getFft(fft);
        int best = 1;
        for (int bin = 1; bin < 512; bin++)
            if (Math.hypot(fft[2 * bin], fft[2 * bin + 1]) > Math.hypot(fft[2 * best], fft[2 * best + 1])) best = bin;
        say("peak in bin " + best);
    }

    public static void microphone(Console app, String file) {
        AudioRecord record = new AudioRecord(MediaRecorder.AudioSource.MIC, 8000, AudioFormat.CHANNEL_IN_MONO,
                AudioFormat.ENCODING_PCM_16BIT, 8000);
        record.startRecording();
        long start = uptimeMillis();
        short[] samples = new short[4000];
        int count = record.read(samples, 0, 4000), rises = 0;
        for (int at = 1; at < count; at++) if (samples[at - 1] < 0 && samples[at] >= 0) rises++;
        say("heard " + tens(rises * 2) + " Hz in " + tens(uptimeMillis() - start));
    }
}
