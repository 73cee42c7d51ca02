package test.home;

import android.app.*;
import android.app.DownloadManager.Request;
import android.content.*;
import android.database.Cursor;
import android.net.*;
import android.os.*;
import android.util.Log;
import java.io.*;

public class Fetch extends Activity {
    private DownloadManager manager;
    private int ended;

    private String row(long id) {
        Cursor cursor = manager.query(new DownloadManager.Query().setFilterById(id));
        cursor.moveToFirst();
        StringBuilder text = new StringBuilder();
        for (String name : new String[] {"title", "status", "reason", "bytes_so_far", "media_type", "local_uri"})
            text.append(cursor.getString(cursor.getColumnIndexOrThrow(name))).append(' ');
        cursor.close();
        return text.toString().trim();
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        manager = (DownloadManager) getSystemService(DOWNLOAD_SERVICE);
        registerReceiver(new BroadcastReceiver() {
            @Override public void onReceive(Context context, Intent intent) {
                long id = intent.getLongExtra(DownloadManager.EXTRA_DOWNLOAD_ID, 0);
                Uri uri = manager.getUriForDownloadedFile(id);
                try {
                    String body = uri == null ? "" : new BufferedReader(new InputStreamReader(getContentResolver().openInputStream(uri))).readLine();
                    Log.i("Ended", row(id) + ": " + body);
                    if (++ended == 3) addOwnFile();
                } catch (IOException error) {
                    throw new RuntimeException(error);
                }
            }
        }, new IntentFilter(DownloadManager.ACTION_DOWNLOAD_COMPLETE));
        String server = "http://10.0.2.2:" + getIntent().getIntExtra("port", 0);
        long first = manager.enqueue(new Request(Uri.parse(server + "/moved")).addRequestHeader("X-Word", "hello")
            .setDestinationInExternalPublicDir(Environment.DIRECTORY_DOWNLOADS, "a.txt")
            .setNotificationVisibility(Request.VISIBILITY_VISIBLE_NOTIFY_ONLY_COMPLETION));
        manager.enqueue(new Request(Uri.parse(server + "/missing")).setTitle("Missing"));
        manager.enqueue(new Request(Uri.parse(server + "/cut.txt")));
        Log.i("Fetch", row(first));
        try {
            manager.enqueue(new Request(Uri.parse(server)).setDestinationUri(Uri.parse("file:///data/system/a")));
        } catch (SecurityException error) {
            Log.i("Fetch", error.getMessage());
        }
    }

    private void addOwnFile() throws IOException {
        File file = new File(Environment.getExternalStorageDirectory(), "own.txt");
        file.createNewFile();
        Log.i("Fetch", row(manager.addCompletedDownload("Own", "Made here", false, "text/plain", file.getPath(), 0, true)));
        startActivity(new Intent(DownloadManager.ACTION_VIEW_DOWNLOADS).putExtra(DownloadManager.INTENT_EXTRAS_SORT_BY_SIZE, true));
    }
}
