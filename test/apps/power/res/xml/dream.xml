<?xml version="1.0" encoding="utf-8"?>
<dream xmlns:android="http://schemas.android.com/apk/res/android"
  android:settingsActivity="test.power/.Alarm" />
