<?xml version="1.0" encoding="utf-8"?>
<animation-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:oneshot="false">
    <item android:duration="120">
        <vector
            android:width="240dp"
            android:height="20dp"
            android:viewportWidth="240"
            android:viewportHeight="20">
            <path android:pathData="M0 0h240v20h-240z" android:fillColor="#ff8a8a8a" />
            <path
                android:pathData="M-24 20l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20z"
                android:fillColor="#ffffc400" />
        </vector>
    </item>
    <item android:duration="120">
        <vector
            android:width="240dp"
            android:height="20dp"
            android:viewportWidth="240"
            android:viewportHeight="20">
            <path android:pathData="M0 0h240v20h-240z" android:fillColor="#ff8a8a8a" />
            <path
                android:pathData="M-16 20l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20z"
                android:fillColor="#ffffc400" />
        </vector>
    </item>
    <item android:duration="120">
        <vector
            android:width="240dp"
            android:height="20dp"
            android:viewportWidth="240"
            android:viewportHeight="20">
            <path android:pathData="M0 0h240v20h-240z" android:fillColor="#ff8a8a8a" />
            <path
                android:pathData="M-8 20l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20zm24 0l12-20h12l-12 20z"
                android:fillColor="#ffffc400" />
        </vector>
    </item>
</animation-list>
