package test.services;

import static test.services.Main.log;

import android.app.WallpaperManager;
import android.content.Context;
import android.graphics.*;
import android.graphics.drawable.BitmapDrawable;
import android.hardware.Camera;
import android.media.MediaScannerConnection;
import android.net.Uri;
import android.os.Environment;
import java.io.*;

/** Previews, takes a photo, saves and scans it, and makes it the wallpaper. */
class Pictures {
  static void checkAll(final Context context) throws IOException {
    Camera camera = Camera.open();
    try {
      Camera.open();
    } catch (RuntimeException e) {
      log("camera", e.getMessage());
    }
    Camera.Parameters parameters = camera.getParameters();
    parameters.setPreviewSize(7, 7);
    try {
      camera.setParameters(parameters);
    } catch (RuntimeException e) {
      log("camera", e.getMessage());
    }
    parameters.setPreviewSize(176, 144);
    parameters.setPictureSize(320, 240);
    camera.setParameters(parameters);
    camera.setPreviewTexture(new SurfaceTexture(0));
    camera.setOneShotPreviewCallback(new Camera.PreviewCallback() {
      public void onPreviewFrame(byte[] frame, Camera camera) {
        log("camera", frame.length, frame[0] & 0xff);
        camera.takePicture(null, null, new Camera.PictureCallback() {
          public void onPictureTaken(byte[] photo, Camera camera) {
            camera.release();
            try {
              keep(context, photo);
            } catch (IOException e) {
              throw new RuntimeException(e);
            }
          }
        });
      }
    });
    camera.startPreview();
  }

  private static void keep(final Context context, byte[] photo) throws IOException {
    Bitmap bitmap = BitmapFactory.decodeByteArray(photo, 0, photo.length);
    log("camera", bitmap.getWidth(), bitmap.getHeight());

    WallpaperManager wallpaper = WallpaperManager.getInstance(context);
    wallpaper.setBitmap(bitmap);
    Bitmap shown = ((BitmapDrawable) wallpaper.getDrawable()).getBitmap();
    log("wallpaper", shown.getWidth(), Color.green(shown.getPixel(200, 9)) > 180, Color.green(shown.getPixel(520, 9)) > 180);

    File file = new File(Environment.getExternalStorageDirectory(), "card.jpg");
    try (OutputStream out = new FileOutputStream(file)) {
      out.write(photo);
    }
    String[] paths = {file.getPath(), file.getPath(), file + ".absent"};
    MediaScannerConnection.scanFile(context, paths, null, new MediaScannerConnection.OnScanCompletedListener() {
      public void onScanCompleted(String path, Uri uri) {
        log("scan", uri, uri == null ? null : context.getContentResolver().getType(uri));
      }
    });
  }
}
