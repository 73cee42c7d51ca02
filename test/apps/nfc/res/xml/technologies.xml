<?xml version="1.0" encoding="utf-8"?>
<resources>
  <tech-list>
    <tech>android.nfc.tech.MifareClassic</tech>
    <tech>android.nfc.tech.NdefFormatable</tech>
  </tech-list>
  <tech-list>
    <tech>android.nfc.tech.NfcB</tech>
    <tech>android.nfc.tech.NfcV</tech>
  </tech-list>
</resources>
