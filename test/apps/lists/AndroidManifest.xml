<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.dreamlab.lists">
    <uses-sdk android:minSdkVersion="10" android:targetSdkVersion="23" />
    <application android:label="Lists">
        <activity android:name=".Rows" />
        <activity android:name=".Fruit" />
        <activity android:name=".Pickers" />
        <activity android:name=".Cells" />
        <activity android:name=".Groups" />
        <activity android:name=".Containers" />
    </application>
</manifest>
