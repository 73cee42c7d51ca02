<?xml version="1.0" encoding="utf-8"?>
<resources>
    <bool name="has_scan_only_mode">true</bool>
</resources>
