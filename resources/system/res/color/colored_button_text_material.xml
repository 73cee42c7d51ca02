<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item
        android:state_enabled="false"
        android:color="?attr/colorForeground"
        android:alpha="?attr/disabledAlpha" />
    <item android:color="?attr/textColorPrimaryInverse" />
</selector>
