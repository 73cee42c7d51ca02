<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_pressed="true">
        <shape>
            <gradient
                android:angle="270"
                android:startColor="#ffffc845"
                android:endColor="#ffffa60a" />
            <stroke android:width="1dp" android:color="#ff6e6e6e" />
            <corners android:radius="4dp" />
            <size android:width="22dp" android:height="30dp" />
        </shape>
    </item>
    <item android:state_focused="true">
        <shape>
            <gradient
                android:angle="270"
                android:startColor="#ffff9a1f"
                android:endColor="#fff26d00" />
            <stroke android:width="1dp" android:color="#ff6e6e6e" />
            <corners android:radius="4dp" />
            <size android:width="22dp" android:height="30dp" />
        </shape>
    </item>
    <item>
        <shape>
            <gradient
                android:angle="270"
                android:startColor="#fff6f6f6"
                android:centerColor="#ffdedede"
                android:endColor="#ffbfbfbf" />
            <stroke android:width="1dp" android:color="#ff6e6e6e" />
            <corners android:radius="4dp" />
            <size android:width="22dp" android:height="30dp" />
        </shape>
    </item>
</selector>
