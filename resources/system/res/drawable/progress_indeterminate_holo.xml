<?xml version="1.0" encoding="utf-8"?>
<animation-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:oneshot="false">
    <item android:duration="70">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16">
            <path
                android:pathData="M0 8H0m3 0H15m3 0H60m3 0H135m3 0H243"
                android:strokeColor="@color/holo_blue_light"
                android:strokeWidth="3" />
        </vector>
    </item>
    <item android:duration="70">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16">
            <path
                android:pathData="M0 8H0m3 0H20m3 0H70m3 0H150m3 0H243"
                android:strokeColor="@color/holo_blue_light"
                android:strokeWidth="3" />
        </vector>
    </item>
    <item android:duration="70">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16">
            <path
                android:pathData="M0 8H2m3 0H27m3 0H82m3 0H167m3 0H243"
                android:strokeColor="@color/holo_blue_light"
                android:strokeWidth="3" />
        </vector>
    </item>
    <item android:duration="70">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16">
            <path
                android:pathData="M0 8H4m3 0H34m3 0H94m3 0H184m3 0H243"
                android:strokeColor="@color/holo_blue_light"
                android:strokeWidth="3" />
        </vector>
    </item>
    <item android:duration="70">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16">
            <path
                android:pathData="M0 8H7m3 0H42m3 0H107m3 0H202m3 0H243"
                android:strokeColor="@color/holo_blue_light"
                android:strokeWidth="3" />
        </vector>
    </item>
    <item android:duration="70">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16">
            <path
                android:pathData="M0 8H10m3 0H50m3 0H120m3 0H220m3 0H243"
                android:strokeColor="@color/holo_blue_light"
                android:strokeWidth="3" />
        </vector>
    </item>
</animation-list>
