<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_pressed="true">
        <layer-list>
            <item android:left="1dp" android:top="1dp" android:right="1dp" android:bottom="1dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#ffffc845"
                        android:endColor="#ffffa60a" />
                    <stroke android:width="1dp" android:color="#ff909090" />
                    <corners android:radius="2dp" />
                    <padding
                        android:left="7dp"
                        android:top="7dp"
                        android:right="7dp"
                        android:bottom="7dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_selected="true">
        <layer-list>
            <item android:left="1dp" android:top="1dp" android:right="1dp" android:bottom="1dp">
                <shape>
                    <solid android:color="#ffdedede" />
                    <stroke android:width="1dp" android:color="#ff909090" />
                    <corners android:radius="2dp" />
                    <padding
                        android:left="7dp"
                        android:top="7dp"
                        android:right="7dp"
                        android:bottom="7dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:drawable="@drawable/gallery_thumb" />
</selector>
