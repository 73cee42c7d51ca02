<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_expanded="true">
        <layer-list>
            <item android:gravity="center">
                <vector
                    android:width="32dp"
                    android:height="32dp"
                    android:viewportWidth="32"
                    android:viewportHeight="32">
                    <path
                        android:pathData="M10 19l6-6 6 6"
                        android:strokeColor="#ff909090"
                        android:strokeWidth="2" />
                </vector>
            </item>
        </layer-list>
    </item>
    <item>
        <layer-list>
            <item android:gravity="center">
                <vector
                    android:width="32dp"
                    android:height="32dp"
                    android:viewportWidth="32"
                    android:viewportHeight="32">
                    <path
                        android:pathData="M10 13l6 6 6-6"
                        android:strokeColor="#ff909090"
                        android:strokeWidth="2" />
                </vector>
            </item>
        </layer-list>
    </item>
</selector>
