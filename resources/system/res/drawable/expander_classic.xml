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
                        android:pathData="M4 16a12 12 0 1 0 24 0a12 12 0 1 0 -24 0z"
                        android:fillColor="#ff5a5a5a"
                        android:strokeColor="#ffb4b4b4"
                        android:strokeWidth="1.5" />
                    <path android:pathData="M10 13h12l-6 8z" android:fillColor="@color/white" />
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
                        android:pathData="M4 16a12 12 0 1 0 24 0a12 12 0 1 0 -24 0z"
                        android:fillColor="#ff5a5a5a"
                        android:strokeColor="#ffb4b4b4"
                        android:strokeWidth="1.5" />
                    <path android:pathData="M13 10v12l8-6z" android:fillColor="@color/white" />
                </vector>
            </item>
        </layer-list>
    </item>
</selector>
