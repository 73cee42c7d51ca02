<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="Base" parent="android:Theme.Material.NoActionBar">
    <item name="android:colorAccent">@color/accent</item>
    <item name="android:statusBarColor">@color/panel</item>
  </style>
</resources>
