<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false">
        <layer-list android:paddingMode="stack">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:left="4dp"
                        android:top="10dp"
                        android:right="4dp"
                        android:bottom="11dp" />
                    <size android:width="24dp" android:height="34dp" />
                </shape>
            </item>
            <item
                android:height="1dp"
                android:gravity="bottom|fill_horizontal"
                android:left="4dp"
                android:right="4dp"
                android:bottom="8dp">
                <shape>
                    <solid android:color="@color/track_material" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_focused="true">
        <layer-list android:paddingMode="stack">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:left="4dp"
                        android:top="10dp"
                        android:right="4dp"
                        android:bottom="11dp" />
                    <size android:width="24dp" android:height="34dp" />
                </shape>
            </item>
            <item
                android:height="2dp"
                android:gravity="bottom|fill_horizontal"
                android:left="4dp"
                android:right="4dp"
                android:bottom="7dp">
                <shape>
                    <solid android:color="?attr/colorControlActivated" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item>
        <layer-list android:paddingMode="stack">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:left="4dp"
                        android:top="10dp"
                        android:right="4dp"
                        android:bottom="11dp" />
                    <size android:width="24dp" android:height="34dp" />
                </shape>
            </item>
            <item
                android:height="1dp"
                android:gravity="bottom|fill_horizontal"
                android:left="4dp"
                android:right="4dp"
                android:bottom="8dp">
                <shape>
                    <solid android:color="?attr/colorControlNormal" />
                </shape>
            </item>
        </layer-list>
    </item>
</selector>
