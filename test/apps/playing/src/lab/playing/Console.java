package lab.playing;

import android.app.Activity;
import android.graphics.SurfaceTexture;
import android.media.*;
import android.net.Uri;
import android.os.Bundle;
import android.util.Log;
import android.view.*;
import android.widget.*;
import java.io.*;

/** Does what its extra "do" names, on the file that "file" names, and logs what it sees. */
public class Console extends Activity {
    static void say(String text) {
        Log.i("playing", text);
    }

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        final String action = getIntent().hasExtra("do") ? getIntent().getStringExtra("do") : "video";
        final String file = getIntent().hasExtra("file") ? getIntent().getStringExtra("file") : "clip.mp4";
        try {
            if (action.equals("video")) video(path(file));
            else if (action.equals("texture")) texture(path(file));
            else {
                new Thread() {
                    @Override
                    public void run() {
                        try {
                            Class<?> owner = action.startsWith("encode") || action.startsWith("record") ? Encoding.class : Sounds.class;
                            owner.getDeclaredMethod(action, Console.class, String.class).invoke(null, Console.this, file);
                        } catch (Exception error) {
                            throw new RuntimeException(error);
                        }
                    }
                }.start();
            }
        } catch (IOException error) {
            throw new RuntimeException(error);
        }
    }

    String path(String asset) throws IOException {
        if (asset.contains(":")) return asset;
        File file = new File(getCacheDir(), asset);
        InputStream in = getAssets().open(asset);
        OutputStream out = new FileOutputStream(file);
        byte[] buffer = new byte[8192];
        for (int count; (count = in.read(buffer)) > 0; ) out.write(buffer, 0, count);
        out.close();
        return file.getPath();
    }

    private void video(String path) {
        final VideoView view = new VideoView(this);
        FrameLayout frame = new FrameLayout(this);
        frame.addView(view, new FrameLayout.LayoutParams(-2, -2));
        setContentView(frame);
        view.setMediaController(new MediaController(this));
        view.setOnCompletionListener(new MediaPlayer.OnCompletionListener() {
            public void onCompletion(MediaPlayer player) {
                say("completed " + view.getWidth() + "x" + view.getHeight());
            }
        });
        view.setVideoURI(Uri.parse(path));
        view.start();
    }

    private void texture(final String path) {
        TextureView view = new TextureView(this);
        setContentView(view);
        view.setSurfaceTextureListener(new TextureView.SurfaceTextureListener() {
            public void onSurfaceTextureAvailable(SurfaceTexture texture, int width, int height) {
                MediaPlayer player = MediaPlayer.create(Console.this, Uri.parse(path));
                player.setSurface(new Surface(texture));
                player.start();
            }

            public void onSurfaceTextureSizeChanged(SurfaceTexture texture, int width, int height) {}

            public boolean onSurfaceTextureDestroyed(SurfaceTexture texture) {
                return true;
            }

            public void onSurfaceTextureUpdated(SurfaceTexture texture) {}
        });
    }
}
