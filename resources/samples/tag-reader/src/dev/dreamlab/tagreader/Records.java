package dev.dreamlab.tagreader;

import android.nfc.NdefMessage;
import android.nfc.NdefRecord;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Reads and makes text and link records by hand, as Android 2.3.3 has no helpers for them. */
final class Records {
    private static final Charset UTF_8 = Charset.forName("UTF-8");
    private static final String[] PREFIXES = {
        "", "http://www.", "https://www.", "http://", "https://", "tel:", "mailto:"
    };

    private Records() {}

    /** Gives the record's kind, then its value. */
    static String[] describe(NdefRecord record) {
        byte[] payload = record.getPayload();
        String type = new String(record.getType(), UTF_8);
        if (record.getTnf() == NdefRecord.TNF_WELL_KNOWN && payload.length > 0) {
            int first = payload[0] & 0xff;
            int language = first & 0x3f;
            if (type.equals("U") && first < PREFIXES.length) {
                return new String[] {"Link", PREFIXES[first] + text(payload, 1, UTF_8)};
            }
            if (type.equals("T") && language < payload.length) {
                Charset charset = first < 0x80 ? UTF_8 : Charset.forName("UTF-16");
                return new String[] {"Text", text(payload, 1 + language, charset)};
            }
        }
        if (type.equals("android.com:pkg")) return new String[] {"App", text(payload, 0, UTF_8)};
        if (type.startsWith("text/")) return new String[] {type, text(payload, 0, UTF_8)};
        return new String[] {type.isEmpty() ? "No type" : type, hex(payload, 0, payload.length)};
    }

    static NdefMessage messageFor(String draft) {
        for (int code = 1; code < PREFIXES.length; code++) {
            if (draft.startsWith(PREFIXES[code])) {
                return message(NdefRecord.RTD_URI, (char) code + draft.substring(PREFIXES[code].length()));
            }
        }
        return message(NdefRecord.RTD_TEXT, "\2en" + draft);
    }

    static String hex(byte[] bytes, int start, int end) {
        StringBuilder text = new StringBuilder();
        for (int at = start; at < end; at++) text.append(String.format("%02X ", bytes[at] & 0xff));
        return text.toString().trim();
    }

    private static NdefMessage message(byte[] type, String payload) {
        NdefRecord record = new NdefRecord(NdefRecord.TNF_WELL_KNOWN, type, new byte[0], payload.getBytes(UTF_8));
        return new NdefMessage(new NdefRecord[] {record});
    }

    private static String text(byte[] bytes, int start, Charset charset) {
        return new String(Arrays.copyOfRange(bytes, start, bytes.length), charset);
    }
}
