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
                        android:pathData="M2 16a14 14 0 1 0 28 0a14 14 0 1 0 -28 0z"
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
                        android:pathData="M2 16a14 14 0 1 0 28 0a14 14 0 1 0 -28 0z"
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
                        android:pathData="M8 16a8 8 0 1 0 16 0a8 8 0 1 0 -16 0z"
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
                        android:pathData="M8 16a8 8 0 1 0 16 0a8 8 0 1 0 -16 0z"
                        android:strokeColor="@color/holo_line"
                        android:strokeWidth="1.2" />
                </vector>
            </item>
        </selector>
    </item>
    <item>
        <selector>
            <item android:state_checked="true">
                <vector
                    android:width="32dp"
                    android:height="32dp"
                    android:viewportWidth="32"
                    android:viewportHeight="32"
                    android:tint="@color/active_holo">
                    <path
                        android:pathData="M11.5 16a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0 -9 0z"
                        android:fillColor="@color/white" />
                </vector>
            </item>
            <item android:drawable="@color/transparent" />
        </selector>
    </item>
</layer-list>
