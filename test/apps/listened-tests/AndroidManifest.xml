<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.listened.tests">
    <uses-sdk android:minSdkVersion="18" android:targetSdkVersion="18" />
    <instrumentation android:name="android.test.InstrumentationTestRunner" android:targetPackage="test.listened" />
    <application><uses-library android:name="android.test.runner" /></application>
</manifest>
