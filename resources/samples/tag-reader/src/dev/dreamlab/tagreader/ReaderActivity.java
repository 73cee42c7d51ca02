package dev.dreamlab.tagreader;

import android.app.Activity;
import android.app.PendingIntent;
import android.content.Intent;
import android.nfc.FormatException;
import android.nfc.NdefMessage;
import android.nfc.NdefRecord;
import android.nfc.NfcAdapter;
import android.nfc.Tag;
import android.nfc.TagLostException;
import android.nfc.tech.Ndef;
import android.nfc.tech.NdefFormatable;
import android.nfc.tech.TagTechnology;
import android.os.Bundle;
import android.os.Parcelable;
import android.text.TextUtils;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Shows the tag that is held to the device, and writes text or a link to it. */
public class ReaderActivity extends Activity {
    private final ExecutorService worker = Executors.newSingleThreadExecutor();
    private NfcAdapter adapter;
    private Tag tag;

    @Override
    protected void onCreate(Bundle state) {
        super.onCreate(state);
        setContentView(R.layout.reader);
        adapter = NfcAdapter.getDefaultAdapter(this);
        if (adapter == null) text(R.id.title).setText(R.string.no_nfc);
        onNewIntent(getIntent());
    }

    @Override
    protected void onResume() {
        super.onResume();
        if (adapter == null) return;
        PendingIntent here = PendingIntent.getActivity(this, 0, new Intent(this, getClass()), 0);
        adapter.enableForegroundDispatch(this, here, null, null);
    }

    @Override
    protected void onPause() {
        if (adapter != null) adapter.disableForegroundDispatch(this);
        super.onPause();
    }

    @Override
    protected void onDestroy() {
        worker.shutdown();
        super.onDestroy();
    }

    @Override
    protected void onNewIntent(Intent intent) {
        Parcelable[] messages = intent.getParcelableArrayExtra(NfcAdapter.EXTRA_NDEF_MESSAGES);
        if (intent.hasExtra(NfcAdapter.EXTRA_TAG)) {
            tag = intent.getParcelableExtra(NfcAdapter.EXTRA_TAG);
            visit(tag, null);
        } else if (messages != null) {
            show(getString(R.string.pushed), "", (NdefMessage) messages[0], "", false);
            text(R.id.status).setText("");
        }
    }

    public void write(View button) {
        visit(tag, Records.messageFor(text(R.id.draft).getText().toString()));
    }

    /** Writes the message, if there is one, and then reads the tag. */
    private void visit(final Tag visited, final NdefMessage draft) {
        worker.execute(new Runnable() {
            @Override
            public void run() {
                try {
                    if (draft != null) store(visited, draft);
                    report(visited, new Reading(visited), draft, null);
                } catch (IOException | FormatException | SecurityException error) {
                    boolean lost = error instanceof TagLostException || error.getMessage() == null;
                    report(visited, null, null, lost ? getString(R.string.lost) : error.getMessage());
                }
            }
        });
    }

    private static void store(Tag tag, NdefMessage message) throws IOException, FormatException {
        Ndef ndef = Ndef.get(tag);
        TagTechnology technology = ndef != null ? ndef : NdefFormatable.get(tag);
        technology.connect();
        try {
            if (ndef != null) ndef.writeNdefMessage(message);
            else ((NdefFormatable) technology).format(message);
        } finally {
            technology.close();
        }
    }

    private void report(final Tag visited, final Reading reading, final NdefMessage written, final String failure) {
        runOnUiThread(new Runnable() {
            @Override
            public void run() {
                if (reading == null) {
                    boolean hasContents = findViewById(R.id.contents).isShown();
                    text(hasContents ? R.id.status : R.id.details).setText(failure);
                    return;
                }
                Ndef ndef = reading.ndef;
                NdefMessage message = written != null ? written : reading.message;
                String technologies = TextUtils.join(" \u00b7 ", visited.getTechList()).replace("android.nfc.tech.", "");
                String details = Records.hex(visited.getId(), 0, visited.getId().length) + "\n" + technologies;
                // A tag that was just formatted offers Ndef only once it has been found again.
                boolean writable = ndef != null ? ndef.isWritable() : written == null && NdefFormatable.get(visited) != null;
                show(reading.kind, details, message, reading.memory.toString().trim(), writable);
                text(R.id.status).setText(written != null ? getString(R.string.written) : usage(ndef, message));
            }
        });
    }

    private String usage(Ndef ndef, NdefMessage message) {
        if (ndef == null) return getString(R.string.unformatted);
        int used = message == null ? 0 : message.toByteArray().length;
        return getString(ndef.isWritable() ? R.string.usage : R.string.usage_locked, used, ndef.getMaxSize());
    }

    private void show(String title, String details, NdefMessage message, String memory, boolean writable) {
        View rings = findViewById(R.id.rings);
        rings.getLayoutParams().height = Math.round(64 * getResources().getDisplayMetrics().density);
        rings.requestLayout();
        text(R.id.title).setText(title);
        text(R.id.details).setText(details);
        text(R.id.memory).setText(memory);
        reveal(R.id.contents, true);
        reveal(R.id.writer, writable);
        reveal(R.id.memory, !memory.isEmpty());
        reveal(R.id.memory_heading, !memory.isEmpty());
        ViewGroup list = findViewById(R.id.records);
        list.removeAllViews();
        for (NdefRecord record : message == null ? new NdefRecord[0] : message.getRecords()) {
            String[] described = Records.describe(record);
            View card = getLayoutInflater().inflate(R.layout.record, list, false);
            ((TextView) card.findViewById(R.id.kind)).setText(described[0]);
            ((TextView) card.findViewById(R.id.value)).setText(described[1]);
            list.addView(card);
        }
    }

    private void reveal(int id, boolean shown) {
        findViewById(id).setVisibility(shown ? View.VISIBLE : View.GONE);
    }

    private TextView text(int id) {
        return findViewById(id);
    }
}
