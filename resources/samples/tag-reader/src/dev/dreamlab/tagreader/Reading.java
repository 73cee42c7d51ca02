package dev.dreamlab.tagreader;

import android.nfc.FormatException;
import android.nfc.NdefMessage;
import android.nfc.Tag;
import android.nfc.tech.IsoDep;
import android.nfc.tech.MifareClassic;
import android.nfc.tech.MifareUltralight;
import android.nfc.tech.Ndef;
import android.nfc.tech.NfcF;
import android.nfc.tech.NfcV;
import java.io.IOException;

/** What is on a tag. Making one talks to the tag, so it is done off the main thread. */
final class Reading {
    private static final int SHOWN_BYTES = 96;
    private static final int ROW = 8;

    final String kind;
    final Ndef ndef;
    NdefMessage message;
    final StringBuilder memory = new StringBuilder();
    private int dumped;

    Reading(Tag tag) throws IOException, FormatException {
        ndef = Ndef.get(tag);
        if (ndef != null) {
            ndef.connect();
            try {
                message = ndef.getNdefMessage();
            } finally {
                ndef.close();
            }
        }
        if (MifareUltralight.get(tag) != null) {
            kind = "Ultralight or NTAG";
            dumpPages(MifareUltralight.get(tag));
        } else if (MifareClassic.get(tag) != null) {
            kind = "MIFARE Classic";
            dumpSectors(MifareClassic.get(tag));
        } else if (IsoDep.get(tag) != null) {
            kind = "Smart card";
        } else {
            kind = NfcF.get(tag) != null ? "FeliCa" : NfcV.get(tag) != null ? "ISO 15693" : "Tag";
        }
    }

    private void dumpPages(MifareUltralight tag) throws IOException {
        tag.connect();
        try {
            int size = ndef == null ? 64 : Math.min(SHOWN_BYTES, 16 + ndef.getMaxSize());
            while (dumped < size) dump(tag.readPages(dumped / 4));
        } catch (IOException refused) {
            memory.append("The rest cannot be read.");
        } finally {
            tag.close();
        }
    }

    private void dumpSectors(MifareClassic tag) throws IOException {
        tag.connect();
        try {
            while (dumped < SHOWN_BYTES) {
                int sector = tag.blockToSector(dumped / 16);
                byte[] key = sector == 0 ? MifareClassic.KEY_MIFARE_APPLICATION_DIRECTORY : MifareClassic.KEY_NFC_FORUM;
                if (!tag.authenticateSectorWithKeyA(sector, ndef == null ? MifareClassic.KEY_DEFAULT : key)) break;
                dump(tag.readBlock(dumped / 16));
            }
        } finally {
            tag.close();
        }
    }

    private void dump(byte[] bytes) {
        for (int start = 0; start < bytes.length; start += ROW, dumped += ROW) {
            memory.append(String.format("%02X  %s  ", dumped, Records.hex(bytes, start, start + ROW)));
            for (int at = start; at < start + ROW; at++) {
                memory.append(bytes[at] >= ' ' && bytes[at] <= '~' ? (char) bytes[at] : '.');
            }
            memory.append('\n');
        }
    }
}
