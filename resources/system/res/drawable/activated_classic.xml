<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_activated="true">
        <shape>
            <gradient
                android:angle="270"
                android:startColor="#ffff9a1f"
                android:endColor="#fff26d00" />
        </shape>
    </item>
    <item android:drawable="@color/transparent" />
</selector>
