<?xml version="1.0" encoding="utf-8"?>
<PreferenceScreen xmlns:android="http://schemas.android.com/apk/res/android">
    <SwitchPreference android:key="loud" android:title="Loud" />
    <MultiSelectListPreference android:key="sizes" android:title="Sizes"
        android:entries="@array/sizes" android:entryValues="@array/size_values" />
    <Preference android:title="Deeper" android:fragment="org.dreamlab.widgets.Headers$General">
        <extra android:name="depth" android:value="2" />
    </Preference>
</PreferenceScreen>
