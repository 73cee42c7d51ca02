<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="name">Heart Rate</string>
    <string name="needs_permission">Tap here to allow finding nearby devices</string>
    <string name="bluetooth_off">Bluetooth is off. Tap here to turn it on</string>
    <string name="location_off">Scanning needs location. Tap here to turn it on</string>
    <string name="no_bluetooth">This device has no Bluetooth Low Energy</string>
    <string name="searching">Looking for a heart-rate monitor…</string>
    <string name="connecting">Connecting to %s…</string>
    <string name="connected">Connected to %s</string>
    <string name="lost">Connection lost (status %d). Looking again…</string>
    <string name="none">–</string>
    <string name="unit">bpm</string>
    <string name="percent">%d%%</string>
    <string name="lowest">LOWEST</string>
    <string name="average">AVERAGE</string>
    <string name="highest">HIGHEST</string>
    <string name="battery">BATTERY</string>

    <color name="night">#12121c</color>
    <color name="card">#1e1e2d</color>
    <color name="grid">#2e2e42</color>
    <color name="pulse">#ff4d6d</color>
    <color name="ink">#f4f2f8</color>
    <color name="faint">#9a98b0</color>

    <style name="Look" parent="android:Theme.Holo.NoActionBar">
        <item name="android:windowBackground">@color/night</item>
    </style>

    <style name="Cell">
        <item name="android:layout_width">0dp</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:layout_weight">1</item>
        <item name="android:gravity">center</item>
    </style>

    <style name="Cell.Figure">
        <item name="android:text">@string/none</item>
        <item name="android:textColor">@color/ink</item>
        <item name="android:textSize">22sp</item>
    </style>

    <style name="Cell.Caption">
        <item name="android:textColor">@color/faint</item>
        <item name="android:textSize">11sp</item>
    </style>
</resources>
