<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android"
    android:opticalInsetLeft="4dp"
    android:opticalInsetTop="4dp"
    android:opticalInsetRight="4dp"
    android:opticalInsetBottom="4dp">
    <item android:state_enabled="false">
        <layer-list android:paddingMode="stack" android:paddingStart="4dp" android:paddingEnd="18dp">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:top="7dp"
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
            <item android:gravity="bottom|end" android:end="4dp" android:bottom="5dp">
                <vector
                    android:autoMirrored="true"
                    android:width="11dp"
                    android:height="11dp"
                    android:viewportWidth="11"
                    android:viewportHeight="11">
                    <path
                        android:pathData="M11 0v11H0z"
                        android:fillColor="@color/holo_line_faint" />
                </vector>
            </item>
        </layer-list>
    </item>
    <item android:state_pressed="true">
        <layer-list android:paddingMode="stack" android:paddingStart="4dp" android:paddingEnd="18dp">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:top="7dp"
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
                android:drawable="@color/holo_blue_light" />
            <item android:gravity="bottom|end" android:end="4dp" android:bottom="5dp">
                <vector
                    android:autoMirrored="true"
                    android:width="11dp"
                    android:height="11dp"
                    android:viewportWidth="11"
                    android:viewportHeight="11">
                    <path
                        android:pathData="M11 0v11H0z"
                        android:fillColor="@color/holo_blue_light" />
                </vector>
            </item>
        </layer-list>
    </item>
    <item android:state_focused="true">
        <layer-list android:paddingMode="stack" android:paddingStart="4dp" android:paddingEnd="18dp">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:top="7dp"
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
                android:drawable="@color/holo_blue_light" />
            <item android:gravity="bottom|end" android:end="4dp" android:bottom="5dp">
                <vector
                    android:autoMirrored="true"
                    android:width="11dp"
                    android:height="11dp"
                    android:viewportWidth="11"
                    android:viewportHeight="11">
                    <path
                        android:pathData="M11 0v11H0z"
                        android:fillColor="@color/holo_blue_light" />
                </vector>
            </item>
        </layer-list>
    </item>
    <item>
        <layer-list android:paddingMode="stack" android:paddingStart="4dp" android:paddingEnd="18dp">
            <item>
                <shape>
                    <solid android:color="@color/transparent" />
                    <padding
                        android:top="7dp"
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
            <item android:gravity="bottom|end" android:end="4dp" android:bottom="5dp">
                <vector
                    android:autoMirrored="true"
                    android:width="11dp"
                    android:height="11dp"
                    android:viewportWidth="11"
                    android:viewportHeight="11">
                    <path android:pathData="M11 0v11H0z" android:fillColor="@color/holo_line" />
                </vector>
            </item>
        </layer-list>
    </item>
</selector>
