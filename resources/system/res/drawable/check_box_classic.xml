<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <selector>
            <item android:state_enabled="false">
                <vector
                    android:width="32dp"
                    android:height="48dp"
                    android:viewportWidth="32"
                    android:viewportHeight="48">
                    <path
                        android:pathData="M6.5 10.5h19a4 4 0 0 1 4 4v19a4 4 0 0 1 -4 4h-19a4 4 0 0 1 -4 -4v-19a4 4 0 0 1 4 -4z"
                        android:fillColor="#80c8c8c8" />
                </vector>
            </item>
            <item android:state_pressed="true">
                <vector
                    android:width="32dp"
                    android:height="48dp"
                    android:viewportWidth="32"
                    android:viewportHeight="48">
                    <path
                        android:pathData="M6.5 10.5h19a4 4 0 0 1 4 4v19a4 4 0 0 1 -4 4h-19a4 4 0 0 1 -4 -4v-19a4 4 0 0 1 4 -4z"
                        android:fillColor="#ffffb52e"
                        android:strokeColor="#ff6e6e6e"
                        android:strokeWidth="1" />
                </vector>
            </item>
            <item android:state_focused="true">
                <vector
                    android:width="32dp"
                    android:height="48dp"
                    android:viewportWidth="32"
                    android:viewportHeight="48">
                    <path
                        android:pathData="M6.5 10.5h19a4 4 0 0 1 4 4v19a4 4 0 0 1 -4 4h-19a4 4 0 0 1 -4 -4v-19a4 4 0 0 1 4 -4z"
                        android:fillColor="#ffff8a12"
                        android:strokeColor="#ff6e6e6e"
                        android:strokeWidth="1" />
                </vector>
            </item>
            <item>
                <vector
                    android:width="32dp"
                    android:height="48dp"
                    android:viewportWidth="32"
                    android:viewportHeight="48">
                    <path
                        android:pathData="M6.5 10.5h19a4 4 0 0 1 4 4v19a4 4 0 0 1 -4 4h-19a4 4 0 0 1 -4 -4v-19a4 4 0 0 1 4 -4z"
                        android:fillColor="#ffe2e2e2"
                        android:strokeColor="#ff6e6e6e"
                        android:strokeWidth="1" />
                </vector>
            </item>
        </selector>
    </item>
    <item android:drawable="@drawable/check_mark_classic" />
</layer-list>
