<?xml version="1.0" encoding="utf-8"?>
<animated-selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@+id/on" android:state_pressed="true"><color android:color="#0f0" /></item>
    <item android:id="@+id/off" android:drawable="@drawable/rounded" />
    <transition android:fromId="@id/off" android:toId="@id/on" android:drawable="@drawable/frames" />
</animated-selector>
