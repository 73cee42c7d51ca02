package test.nfc;

import android.app.Activity;
import android.content.Intent;
import android.net.Uri;
import android.nfc.*;
import android.os.*;
import android.util.Log;

/** Each activity logs the intent that it was started with. */
public class Found extends Activity {
    static void log(Object line) { Log.i("nfc", String.valueOf(line)); }

    static String hex(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (byte each : bytes) text.append(String.format("%02X", each));
        return text.toString();
    }

    static byte[] bytes(String hex) {
        byte[] bytes = new byte[hex.length() / 2];
        for (int at = 0; at < bytes.length; at++) bytes[at] = (byte) Integer.parseInt(hex.substring(at * 2, at * 2 + 2), 16);
        return bytes;
    }

    static NdefMessage link(String rest) {
        return new NdefMessage(new NdefRecord[] {new NdefRecord((short) 1, NdefRecord.RTD_URI, new byte[0], ("\4" + rest).getBytes())});
    }

    @Override protected void onCreate(Bundle state) {
        super.onCreate(state);
        Intent intent = getIntent();
        Parcelable[] messages = intent.getParcelableArrayExtra(NfcAdapter.EXTRA_NDEF_MESSAGES);
        int records = messages == null ? 0 : ((NdefMessage) messages[0]).getRecords().length;
        Log.i("found", getClass().getSimpleName() + " " + intent.getAction().replaceAll(".*\\.", "") + " " + intent.getData() + " " + records);
    }

    public static class Main extends Found {}
    public static class ByLink extends Found {}
    public static class Rival extends Found {}
    public static class ByTechnology extends Found {}
    public static class ByTag extends Found {}

    public static class Asker extends Activity {
        @Override protected void onCreate(Bundle state) {
            super.onCreate(state);
            startActivityForResult(Intent.createChooser(new Intent(Intent.ACTION_VIEW, Uri.parse("https://both.example")), "Open with"), 7);
        }

        @Override protected void onActivityResult(int request, int result, Intent data) { log("result " + request + " " + result); }
    }

    public static class Pusher extends Activity {
        @Override protected void onResume() {
            super.onResume();
            NfcAdapter adapter = NfcAdapter.getDefaultAdapter(this);
            if (Build.VERSION.SDK_INT < 14) {
                adapter.enableForegroundNdefPush(this, link("example.com/old"));
                return;
            }
            adapter.setNdefPushMessageCallback(new NfcAdapter.CreateNdefMessageCallback() {
                public NdefMessage createNdefMessage(NfcEvent event) { return link("example.com/new"); }
            }, this);
            adapter.setOnNdefPushCompleteCallback(new NfcAdapter.OnNdefPushCompleteCallback() {
                public void onNdefPushComplete(NfcEvent event) { log("pushed, main=" + (Looper.myLooper() != null)); }
            }, this);
        }
    }

    public static class ReaderMode extends Activity {
        @Override protected void onCreate(Bundle state) {
            super.onCreate(state);
            NfcAdapter adapter = NfcAdapter.getDefaultAdapter(this);
            log("adapter " + (adapter != null));
            if (adapter == null) return;
            adapter.enableReaderMode(this, new NfcAdapter.ReaderCallback() {
                public void onTagDiscovered(Tag tag) { log(tag + ", main=" + (Looper.myLooper() != null)); }
            }, NfcAdapter.FLAG_READER_NFC_A | NfcAdapter.FLAG_READER_SKIP_NDEF_CHECK, null);
        }
    }

    public static class Formats extends Activity {
        @Override protected void onCreate(Bundle state) {
            super.onCreate(state);
            log(hex(new NdefMessage(NdefRecord.createUri("HTTP://www.nfc.com"), NdefRecord.createTextRecord("en", "Hi")).toByteArray()));
            log(NdefRecord.createExternal("Example.com", "Kind", null).toUri());
            log(hex(NdefRecord.createMime("A/B; x=y", new byte[256]).toByteArray()).substring(0, 18));
            for (String each : new String[] {"B20302612F62010256000103", "D102055370D10101550" + "0", "D102065370D10102550531", "5101015400", "D1010554", "D0000000"}) {
                try {
                    NdefRecord record = new NdefMessage(bytes(each)).getRecords()[0];
                    log(record.toMimeType() + " " + record.toUri() + " " + hex(record.getPayload()));
                } catch (FormatException error) {
                    log("FormatException");
                }
            }
            try {
                NfcAdapter.getDefaultAdapter(this).disableForegroundDispatch(this);
            } catch (IllegalStateException error) {
                log("not resumed");
            }
        }
    }
}
