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
                        android:pathData="M2.5 24a13.5 13.5 0 1 0 27 0a13.5 13.5 0 1 0 -27 0z"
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
                        android:pathData="M2.5 24a13.5 13.5 0 1 0 27 0a13.5 13.5 0 1 0 -27 0z"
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
                        android:pathData="M2.5 24a13.5 13.5 0 1 0 27 0a13.5 13.5 0 1 0 -27 0z"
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
                        android:pathData="M2.5 24a13.5 13.5 0 1 0 27 0a13.5 13.5 0 1 0 -27 0z"
                        android:fillColor="#ffe2e2e2"
                        android:strokeColor="#ff6e6e6e"
                        android:strokeWidth="1" />
                </vector>
            </item>
        </selector>
    </item>
    <item>
        <selector>
            <item android:state_checked="true">
                <vector
                    android:width="32dp"
                    android:height="48dp"
                    android:viewportWidth="32"
                    android:viewportHeight="48">
                    <path
                        android:pathData="M9.5 24a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0 -13 0z"
                        android:fillColor="#ff4ec70f"
                        android:strokeColor="#40000000"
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
                        android:pathData="M9.5 24a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0 -13 0z"
                        android:fillColor="#59808080"
                        android:strokeColor="#40000000"
                        android:strokeWidth="1" />
                </vector>
            </item>
        </selector>
    </item>
</layer-list>
