<?xml version="1.0" encoding="utf-8"?>
<!-- Never installed. Its classes join those of a process that runs under instrumentation. -->
<manifest xmlns:android="http://schemas.android.com/apk/res/android"
    package="android.test.runner"
    android:versionCode="1">

    <uses-sdk android:minSdkVersion="1" />
    <application />
</manifest>
