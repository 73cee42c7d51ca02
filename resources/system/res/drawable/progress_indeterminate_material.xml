<?xml version="1.0" encoding="utf-8"?>
<animation-list xmlns:android="http://schemas.android.com/apk/res/android"
    android:oneshot="false">
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M-70 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M-42 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M-14 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M14 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M42 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M70 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M98 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M126 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M154 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M182 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
    <item android:duration="80">
        <vector
            android:width="240dp"
            android:height="16dp"
            android:viewportWidth="240"
            android:viewportHeight="16"
            android:tint="?attr/colorControlActivated">
            <path
                android:pathData="M0 8H240"
                android:strokeColor="@color/white"
                android:strokeWidth="4"
                android:strokeAlpha="0.3" />
            <path
                android:pathData="M210 8h100"
                android:strokeColor="@color/white"
                android:strokeWidth="4" />
        </vector>
    </item>
</animation-list>
