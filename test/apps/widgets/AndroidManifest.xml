<?xml version="1.0" encoding="utf-8"?>
<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="org.dreamlab.widgets">
    <uses-sdk android:minSdkVersion="10" android:targetSdkVersion="23" />
    <application android:label="Widgets">
        <meta-data android:name="android.app.default_searchable" android:value=".Results" />
        <activity android:name=".Options" />
        <activity android:name=".Headers" />
        <activity android:name=".Pickers" />
        <activity android:name=".Bar" android:theme="@android:style/Theme.Material.Light.NoActionBar" />
        <activity android:name=".Split" android:uiOptions="splitActionBarWhenNarrow" />
        <activity android:name=".Containers" />
        <activity android:name=".Tabs" />
        <activity android:name=".Tabs$Page" />
        <activity android:name=".Alias">
            <meta-data android:name="android.app.alias" android:resource="@xml/alias" />
        </activity>
        <activity android:name=".Results">
            <intent-filter>
                <action android:name="android.intent.action.SEARCH" />
            </intent-filter>
            <meta-data android:name="android.app.searchable" android:resource="@xml/searchable" />
        </activity>
        <provider android:name=".Results$Fruit" android:authorities="org.dreamlab.widgets.fruit" />
    </application>
</manifest>
