<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.preview">
  <uses-sdk android:minSdkVersion="Tiramisu" />
  <application android:label="Preview" />
</manifest>
