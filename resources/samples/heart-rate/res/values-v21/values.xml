<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Look" parent="android:Theme.Material.NoActionBar">
        <item name="android:windowBackground">@color/night</item>
        <item name="android:statusBarColor">@color/night</item>
    </style>
</resources>
