<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="test.mail">
    <uses-sdk android:minSdkVersion="17" android:targetSdkVersion="22" />
    <application android:name=".Mail" android:label="Mail" android:requiredAccountType="test.personal" />
</manifest>
