<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android"
    android:opticalInsetLeft="4dp"
    android:opticalInsetTop="4dp"
    android:opticalInsetRight="4dp"
    android:opticalInsetBottom="4dp">
    <item android:state_enabled="false">
        <layer-list>
            <item android:left="4dp" android:top="4dp" android:right="4dp" android:bottom="4dp">
                <shape>
                    <solid android:color="#1f999999" />
                    <stroke android:width="1dp" android:color="#26999999" />
                    <corners android:radius="2dp" />
                    <padding
                        android:left="12dp"
                        android:top="8dp"
                        android:right="12dp"
                        android:bottom="8dp" />
                    <size android:width="18dp" android:height="24dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_pressed="true">
        <layer-list>
            <item android:left="4dp" android:top="4dp" android:right="4dp" android:bottom="4dp">
                <shape>
                    <solid android:color="@color/holo_pressed" />
                    <corners android:radius="2dp" />
                    <padding
                        android:left="12dp"
                        android:top="8dp"
                        android:right="12dp"
                        android:bottom="8dp" />
                    <size android:width="18dp" android:height="24dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_focused="true">
        <layer-list>
            <item android:left="4dp" android:top="4dp" android:right="4dp" android:bottom="4dp">
                <shape>
                    <solid android:color="@color/holo_focused" />
                    <stroke android:width="2dp" android:color="@color/holo_blue_light" />
                    <corners android:radius="2dp" />
                    <padding
                        android:left="12dp"
                        android:top="8dp"
                        android:right="12dp"
                        android:bottom="8dp" />
                    <size android:width="18dp" android:height="24dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item>
        <layer-list>
            <item android:left="4dp" android:top="4dp" android:right="4dp" android:bottom="4dp">
                <shape>
                    <solid android:color="@color/holo_fill" />
                    <stroke android:width="1dp" android:color="#1f808080" />
                    <corners android:radius="2dp" />
                    <padding
                        android:left="12dp"
                        android:top="8dp"
                        android:right="12dp"
                        android:bottom="8dp" />
                    <size android:width="18dp" android:height="24dp" />
                </shape>
            </item>
        </layer-list>
    </item>
</selector>
