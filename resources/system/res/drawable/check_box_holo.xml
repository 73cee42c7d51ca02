<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <selector>
            <item android:state_pressed="true">
                <vector
                    android:width="32dp"
                    android:height="32dp"
                    android:viewportWidth="32"
                    android:viewportHeight="32">
                    <path
                        android:pathData="M5 3h22a2 2 0 0 1 2 2v22a2 2 0 0 1 -2 2h-22a2 2 0 0 1 -2 -2v-22a2 2 0 0 1 2 -2z"
                        android:fillColor="@color/holo_pressed" />
                </vector>
            </item>
            <item android:state_focused="true">
                <vector
                    android:width="32dp"
                    android:height="32dp"
                    android:viewportWidth="32"
                    android:viewportHeight="32">
                    <path
                        android:pathData="M5 3h22a2 2 0 0 1 2 2v22a2 2 0 0 1 -2 2h-22a2 2 0 0 1 -2 -2v-22a2 2 0 0 1 2 -2z"
                        android:fillColor="@color/holo_focused" />
                </vector>
            </item>
            <item android:drawable="@color/transparent" />
        </selector>
    </item>
    <item>
        <selector>
            <item android:state_enabled="false">
                <vector
                    android:width="32dp"
                    android:height="32dp"
                    android:viewportWidth="32"
                    android:viewportHeight="32">
                    <path
                        android:pathData="M8 8h16v16h-16z"
                        android:strokeColor="@color/holo_line_faint"
                        android:strokeWidth="1.2" />
                </vector>
            </item>
            <item>
                <vector
                    android:width="32dp"
                    android:height="32dp"
                    android:viewportWidth="32"
                    android:viewportHeight="32">
                    <path
                        android:pathData="M8 8h16v16h-16z"
                        android:strokeColor="@color/holo_line"
                        android:strokeWidth="1.2" />
                </vector>
            </item>
        </selector>
    </item>
    <item android:drawable="@drawable/check_mark_holo" />
</layer-list>
