<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="20dp" android:height="20dp" android:viewportWidth="10" android:viewportHeight="10">
    <path android:name="disc" android:fillColor="#f00" android:fillType="evenOdd"
        android:pathData="M0,5a5,5 0 1,0 10,0a5 5 0 10-10 0zM4 4h2v2h-2z" />
    <group android:name="hand" android:rotation="90" android:pivotX="5" android:pivotY="5">
        <path android:strokeColor="#00f" android:strokeWidth="1" android:pathData="M5,3 5,0" />
    </group>
</vector>
