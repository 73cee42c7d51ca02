<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_window_focused="false" android:drawable="@color/transparent" />
    <item android:state_enabled="false" android:state_focused="true">
        <shape>
            <solid android:color="#66808080" />
        </shape>
    </item>
    <item android:state_pressed="true">
        <shape>
            <gradient
                android:angle="270"
                android:startColor="#ffffc845"
                android:endColor="#ffffa60a" />
        </shape>
    </item>
    <item android:state_focused="true">
        <shape>
            <gradient
                android:angle="270"
                android:startColor="#ffff9a1f"
                android:endColor="#fff26d00" />
        </shape>
    </item>
    <item android:drawable="@color/transparent" />
</selector>
