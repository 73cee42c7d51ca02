<?xml version="1.0" encoding="utf-8"?>
<PreferenceScreen xmlns:android="http://schemas.android.com/apk/res/android">
    <PreferenceCategory android:title="Account">
        <CheckBoxPreference android:key="sync" android:title="Sync" android:defaultValue="false"
            android:summaryOn="Syncing" android:summaryOff="Not syncing" />
        <EditTextPreference android:key="name" android:title="Name" android:defaultValue="Ada"
            android:dependency="sync" />
    </PreferenceCategory>
    <ListPreference android:key="size" android:title="Size" android:summary="Now %s"
        android:entries="@array/sizes" android:entryValues="@array/size_values" android:defaultValue="s" />
    <RingtonePreference android:key="tone" android:title="Tone" />
    <PreferenceScreen android:key="more" android:title="More">
        <CheckBoxPreference android:key="passing" android:title="Passing" android:persistent="false" />
    </PreferenceScreen>
</PreferenceScreen>
