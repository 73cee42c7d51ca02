<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_pressed="true">
        <layer-list>
            <item android:left="2dp" android:top="2dp" android:right="2dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#ffffc845"
                        android:endColor="#ffffa60a" />
                    <corners android:topLeftRadius="5dp" android:topRightRadius="5dp" />
                    <padding
                        android:left="4dp"
                        android:top="4dp"
                        android:right="4dp"
                        android:bottom="4dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_focused="true">
        <layer-list>
            <item android:left="2dp" android:top="2dp" android:right="2dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#ffff9a1f"
                        android:endColor="#fff26d00" />
                    <corners android:topLeftRadius="5dp" android:topRightRadius="5dp" />
                    <padding
                        android:left="4dp"
                        android:top="4dp"
                        android:right="4dp"
                        android:bottom="4dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item android:state_selected="true">
        <layer-list>
            <item android:left="2dp" android:top="2dp" android:right="2dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#fff0f0f0"
                        android:endColor="#ffb4b4b4" />
                    <corners android:topLeftRadius="5dp" android:topRightRadius="5dp" />
                    <padding
                        android:left="4dp"
                        android:top="4dp"
                        android:right="4dp"
                        android:bottom="4dp" />
                </shape>
            </item>
        </layer-list>
    </item>
    <item>
        <layer-list>
            <item android:left="2dp" android:top="2dp" android:right="2dp">
                <shape>
                    <gradient
                        android:angle="270"
                        android:startColor="#ff505050"
                        android:endColor="#ff2a2a2a" />
                    <corners android:topLeftRadius="5dp" android:topRightRadius="5dp" />
                    <padding
                        android:left="4dp"
                        android:top="4dp"
                        android:right="4dp"
                        android:bottom="4dp" />
                </shape>
            </item>
        </layer-list>
    </item>
</selector>
