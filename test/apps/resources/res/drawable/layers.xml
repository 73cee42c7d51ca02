<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:drawable="@drawable/rounded" />
    <item android:id="@+id/top" android:left="20px"><color android:color="#0f0" /></item>
</layer-list>
