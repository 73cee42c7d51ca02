<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Own">
        <item name="android:layout_width">wrap_content</item>
        <item name="android:layout_height">wrap_content</item>
    </style>

    <style name="Wide" parent="Own">
        <item name="android:layout_width">match_parent</item>
    </style>

    <style name="Light" parent="android:Theme.Light" />
</resources>
