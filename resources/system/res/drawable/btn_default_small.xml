<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="false">
        <layer-list>
            <item android:left="3dp" android:top="2dp" android:right="3dp" android:bottom="5dp">
                <shape>
                    <solid android:color="#99c8c8c8" />
                    <stroke android:width="1dp" android:color="#59000000" />
                    <corners android:radius="3dp" />
                    <padding
                        android:left="11dp"
                        android:top="6dp"
                        android:right="11dp"
                        android:bottom="9dp" />
                    <size android:width="18dp" android:height="29dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_pressed="true">
        <layer-list>
            <item android:left="3dp" android:top="2dp" android:right="3dp" android:bottom="5dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#ffffc845"
                        android:endColor="#ffffa60a" />
                    <stroke android:width="1dp" android:color="#59000000" />
                    <corners android:radius="3dp" />
                    <padding
                        android:left="11dp"
                        android:top="6dp"
                        android:right="11dp"
                        android:bottom="9dp" />
                    <size android:width="18dp" android:height="29dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_focused="true">
        <layer-list>
            <item android:left="3dp" android:top="2dp" android:right="3dp" android:bottom="5dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#ffff9a1f"
                        android:endColor="#fff26d00" />
                    <stroke android:width="1dp" android:color="#59000000" />
                    <corners android:radius="3dp" />
                    <padding
                        android:left="11dp"
                        android:top="6dp"
                        android:right="11dp"
                        android:bottom="9dp" />
                    <size android:width="18dp" android:height="29dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item>
        <layer-list>
            <item android:left="3dp" android:top="2dp" android:right="3dp" android:bottom="5dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#fff6f6f6"
                        android:centerColor="#ffdedede"
                        android:endColor="#ffbfbfbf" />
                    <stroke android:width="1dp" android:color="#59000000" />
                    <corners android:radius="3dp" />
                    <padding
                        android:left="11dp"
                        android:top="6dp"
                        android:right="11dp"
                        android:bottom="9dp" />
                    <size android:width="18dp" android:height="29dp" />
                </shape>
            </item>
        </layer-list>
    </item>
</selector>
