<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="name">Tag Reader</string>
    <string name="waiting">Hold a tag to the device</string>
    <string name="waiting_hint">In Dreamlab, attach a virtual tag such as NTAG213.</string>
    <string name="no_nfc">This device has no NFC</string>
    <string name="pushed">Pushed from a device</string>
    <string name="records">RECORDS</string>
    <string name="memory">MEMORY</string>
    <string name="usage">%1$d of %2$d bytes used</string>
    <string name="usage_locked">%1$d of %2$d bytes used, read-only</string>
    <string name="unformatted">Not formatted for NDEF</string>
    <string name="draft">Text or a link</string>
    <string name="write">Write</string>
    <string name="written">Written</string>
    <string name="lost">The tag is gone. Hold it to the device again.</string>
</resources>
