<?xml version="1.0" encoding="utf-8"?>
<preference-headers xmlns:android="http://schemas.android.com/apk/res/android">
    <header android:title="@string/general" android:summary="The usual"
        android:fragment="org.dreamlab.widgets.Headers$General">
        <extra android:name="depth" android:value="1" />
    </header>
</preference-headers>
