<?xml version="1.0" encoding="utf-8"?>
<resources>
    <color name="ink">#ff171433</color>
    <color name="card">#ff26224d</color>
    <color name="accent">#ffa99bff</color>
    <color name="muted">#ffaaa6cc</color>

    <style name="Base" parent="android:Theme.NoTitleBar" />

    <style name="App" parent="Base">
        <item name="android:windowBackground">@color/ink</item>
    </style>

    <style name="Line">
        <item name="android:layout_width">match_parent</item>
        <item name="android:layout_height">wrap_content</item>
        <item name="android:textColor">@color/muted</item>
        <item name="android:textSize">13sp</item>
    </style>

    <style name="Heading" parent="Line">
        <item name="android:layout_marginTop">18dp</item>
        <item name="android:textColor">@color/accent</item>
        <item name="android:textSize">12sp</item>
        <item name="android:textStyle">bold</item>
    </style>

    <style name="Card" parent="Line">
        <item name="android:layout_marginTop">8dp</item>
        <item name="android:background">@drawable/card</item>
        <item name="android:padding">12dp</item>
    </style>
</resources>
