<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_checked="true" android:drawable="@drawable/btn_star_big_on" />
    <item android:drawable="@drawable/btn_star_big_off" />
</selector>
