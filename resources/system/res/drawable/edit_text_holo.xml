<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android"
    android:opticalInsetLeft="4dp"
    android:opticalInsetTop="4dp"
    android:opticalInsetRight="4dp"
    android:opticalInsetBottom="4dp">
    <item android:state_enabled="false">
        <layer-list android:paddingMode="stack">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:left="12dp"
                        android:top="7dp"
                        android:right="12dp"
                        android:bottom="8dp" />
                    <size android:width="26dp" android:height="32dp" />
                </shape>
            </item>
            <item
                android:height="1dp"
                android:gravity="bottom|fill_horizontal"
                android:left="4dp"
                android:right="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_line_faint" />
            <item
                android:width="1dp"
                android:height="5dp"
                android:gravity="bottom|left"
                android:left="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_line_faint" />
            <item
                android:width="1dp"
                android:height="5dp"
                android:gravity="bottom|right"
                android:right="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_line_faint" />
        </layer-list>
    </item>
    <item android:state_focused="true">
        <layer-list android:paddingMode="stack">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:left="12dp"
                        android:top="7dp"
                        android:right="12dp"
                        android:bottom="8dp" />
                    <size android:width="26dp" android:height="32dp" />
                </shape>
            </item>
            <item
                android:height="1.5dp"
                android:gravity="bottom|fill_horizontal"
                android:left="4dp"
                android:right="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_blue_dark" />
            <item
                android:width="1.5dp"
                android:height="5dp"
                android:gravity="bottom|left"
                android:left="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_blue_dark" />
            <item
                android:width="1.5dp"
                android:height="5dp"
                android:gravity="bottom|right"
                android:right="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_blue_dark" />
        </layer-list>
    </item>
    <item>
        <layer-list android:paddingMode="stack">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:left="12dp"
                        android:top="7dp"
                        android:right="12dp"
                        android:bottom="8dp" />
                    <size android:width="26dp" android:height="32dp" />
                </shape>
            </item>
            <item
                android:height="1dp"
                android:gravity="bottom|fill_horizontal"
                android:left="4dp"
                android:right="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_line" />
            <item
                android:width="1dp"
                android:height="5dp"
                android:gravity="bottom|left"
                android:left="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_line" />
            <item
                android:width="1dp"
                android:height="5dp"
                android:gravity="bottom|right"
                android:right="4dp"
                android:bottom="4dp"
                android:drawable="@color/holo_line" />
        </layer-list>
    </item>
</selector>
