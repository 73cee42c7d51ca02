<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="Sliding" parent="">
    <item name="android:windowEnterAnimation">@anim/come</item>
    <item name="android:windowExitAnimation">@anim/go</item>
  </style>
</resources>
