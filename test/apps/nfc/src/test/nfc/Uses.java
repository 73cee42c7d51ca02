package test.nfc;

import static test.nfc.Found.*;

import android.app.Activity;
import android.app.PendingIntent;
import android.content.Intent;
import android.nfc.*;
import android.nfc.tech.*;
import java.io.IOException;

/** Each activity takes tags by foreground dispatch, and uses them on a thread. */
public abstract class Uses extends Activity {
    abstract void use(Tag tag) throws Exception;

    @Override protected void onResume() {
        super.onResume();
        NfcAdapter.getDefaultAdapter(this).enableForegroundDispatch(this, PendingIntent.getActivity(this, 0, new Intent(this, getClass()), 0), null, null);
    }

    @Override protected void onNewIntent(final Intent intent) {
        new Thread() {
            @Override public void run() {
                try {
                    use((Tag) intent.getParcelableExtra(NfcAdapter.EXTRA_TAG));
                } catch (Exception error) {
                    log(error.getClass().getSimpleName());
                }
            }
        }.start();
    }

    static void send(NfcA tag, String... commands) throws IOException {
        tag.connect();
        for (String command : commands) {
            try {
                log(hex(tag.transceive(bytes(command))));
            } catch (IOException error) {
                log("NAK");
            }
        }
        tag.close();
    }

    /** Writes a link through NDEF, and reads the place where it should be with raw commands. */
    public static class Write extends Uses {
        void use(Tag tag) throws Exception {
            log(tag.toString().replace("android.nfc.tech.", ""));
            Ndef ndef = Ndef.get(tag);
            if (ndef == null) {
                NdefFormatable blank = NdefFormatable.get(tag);
                blank.connect();
                blank.format(link("a.io"));
                blank.close();
            } else {
                log(ndef.getType() + " " + ndef.getMaxSize());
                ndef.connect();
                byte[] full = new byte[ndef.getMaxSize() - (ndef.getMaxSize() > 258 ? 6 : 3)];
                for (int at = 0; at < full.length; at++) full[at] = (byte) (at * 7);
                ndef.writeNdefMessage(new NdefMessage(new NdefRecord[] {new NdefRecord((short) 5, new byte[0], new byte[0], full)}));
                log("full " + java.util.Arrays.equals(full, ndef.getNdefMessage().getRecords()[0].getPayload()));
                ndef.writeNdefMessage(link("a.io"));
                ndef.close();
            }
            log(hex(raw(tag)));
        }

        private byte[] raw(Tag tag) throws IOException {
            MifareUltralight pages = MifareUltralight.get(tag);
            MifareClassic sectors = MifareClassic.get(tag);
            IsoDep card = IsoDep.get(tag);
            NfcF felica = NfcF.get(tag);
            if (pages != null) {
                pages.connect();
                return bytes(hex(pages.readPages(3)) + hex(pages.readPages(7)).substring(0, 16));
            } else if (sectors != null) {
                sectors.connect();
                sectors.authenticateSectorWithKeyA(0, MifareClassic.KEY_MIFARE_APPLICATION_DIRECTORY);
                String directory = hex(sectors.readBlock(1)).substring(0, 8);
                sectors.authenticateSectorWithKeyA(1, MifareClassic.KEY_NFC_FORUM);
                return bytes(directory + hex(sectors.readBlock(4)));
            } else if (card != null) {
                card.connect();
                card.transceive(bytes("00A4040007D276000085010100"));
                card.transceive(bytes("00A4000C02E104"));
                return card.transceive(bytes("00B000000B"));
            } else if (felica != null) {
                felica.connect();
                return bytes(hex(felica.transceive(bytes("1206" + hex(tag.getId()) + "010B000280008001"))).substring(26));
            }
            NfcV label = NfcV.get(tag);
            label.connect();
            return label.transceive(bytes("2223" + hex(tag.getId()) + "0003"));
        }
    }

    public static class Lock extends Uses {
        void use(Tag tag) throws Exception {
            Ndef ndef = Ndef.get(tag);
            log("writable " + ndef.isWritable());
            try {
                ndef.getNdefMessage();
            } catch (IllegalStateException error) {
                log(error.getMessage());
            }
            ndef.connect();
            try {
                NfcA.get(tag).connect();
            } catch (IllegalStateException error) {
                log(error.getMessage());
            }
            try {
                ndef.writeNdefMessage(link(new String(new char[140])));
            } catch (IOException error) {
                log("refused");
            }
            if (ndef.isWritable()) log("locked " + ndef.makeReadOnly());
            ndef.close();
            send(NfcA.get(tag), "A20401020304", "A22001020304");
        }
    }

    public static class Password extends Uses {
        void use(Tag tag) throws Exception {
            send(NfcA.get(tag), "60", "A22B01020304", "A22CBEEF0000", "A22A80050000", "A22904000010",
                "3010", "1BFFFFFFFF", "1B01020304", "A210CAFEF00D", "3A1010", "3A2B2B", "302D");
        }
    }

    public static class Purse extends Uses {
        void use(Tag tag) throws Exception {
            MifareClassic card = MifareClassic.get(tag);
            card.connect();
            log(card.getSize() + " " + card.getSectorCount() + " " + card.getBlockCount());
            log(card.authenticateSectorWithKeyA(2, bytes("000000000000")) + " " + card.authenticateSectorWithKeyA(2, MifareClassic.KEY_DEFAULT));
            log(hex(card.readBlock(11)));
            card.writeBlock(8, bytes("640000009BFFFFFF6400000008F708F7"));
            // Value blocks that key A may only read and decrement.
            card.writeBlock(11, bytes("A1A1A1A1A1A108778F69B1B1B1B1B1B1"));
            card.authenticateSectorWithKeyA(2, bytes("A1A1A1A1A1A1"));
            card.decrement(8, 30);
            card.transfer(8);
            log(hex(card.readBlock(8)));
            try {
                card.increment(8, 1000);
            } catch (IOException error) {
                log("key A may not add");
            }
            card.authenticateSectorWithKeyB(2, bytes("B1B1B1B1B1B1"));
            card.increment(8, 1);
            card.transfer(8);
            log(card.readBlock(8)[0] + " " + hex(card.readBlock(11)));
            card.readBlock(12);
        }
    }

    public static class Poll extends Uses {
        private NfcA earlier;

        void use(Tag tag) throws Exception {
            if (earlier != null) earlier.connect();
            earlier = NfcA.get(tag);
            earlier.connect();
            log("connected");
            for (;;) {
                earlier.transceive(bytes("3000"));
                Thread.sleep(100);
            }
        }
    }

    public static class Card extends Uses {
        void use(Tag tag) throws Exception {
            IsoDep card = IsoDep.get(tag);
            card.connect();
            log(hex(tag.getId()) + " " + (Ndef.get(tag) != null));
            for (String command : new String[] {"00A4040005F22222222200", "00A4040002F111", "80CA0000"}) log(hex(card.transceive(bytes(command))));
        }
    }
}
