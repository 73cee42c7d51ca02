<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Look" parent="@android:style/Theme" />
    <style name="Look.Unseen">
        <item name="android:windowBackground">@android:color/transparent</item>
        <item name="android:windowContentOverlay">@null</item>
        <item name="android:windowIsTranslucent">true</item>
        <item name="android:windowNoTitle">true</item>
    </style>
    <string name="bluetooth_permission">android.permission.BLUETOOTH</string>
    <bool name="has_dreams">false</bool>
    <bool name="has_scan_only_mode">false</bool>
</resources>
