<?xml version="1.0" encoding="utf-8"?>
<resources>
  <color name="page">#0e1419</color>
  <color name="panel">#18212a</color>
  <color name="control">#26333f</color>
  <color name="pressed">#3a4c5c</color>
  <color name="text">#e3ebf1</color>
  <color name="muted">#8a9bab</color>
  <color name="accent">#5fdba7</color>
  <color name="sent">#7cc0ff</color>

  <style name="Base" parent="android:Theme.Holo.NoActionBar" />

  <style name="Terminal" parent="Base">
    <item name="android:windowBackground">@color/page</item>
  </style>

  <style name="Chip">
    <item name="android:layout_width">0dp</item>
    <item name="android:layout_height">36dp</item>
    <item name="android:layout_weight">1</item>
    <item name="android:layout_margin">3dp</item>
    <item name="android:background">@drawable/chip</item>
    <item name="android:focusable">true</item>
    <item name="android:gravity">center</item>
    <item name="android:textColor">@color/chip_text</item>
    <item name="android:textSize">13sp</item>
    <item name="android:textStyle">bold</item>
  </style>
</resources>
