<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item>
        <rotate
            android:fromDegrees="0"
            android:toDegrees="1080"
            android:pivotX="50%"
            android:pivotY="50%">
            <shape
                android:shape="ring"
                android:innerRadiusRatio="2.7"
                android:thicknessRatio="11"
                android:useLevel="false">
                <size android:width="48dp" android:height="48dp" />
                <gradient
                    android:type="sweep"
                    android:startColor="#00909090"
                    android:endColor="#f0b4b4b4"
                    android:useLevel="false" />
            </shape>
        </rotate>
    </item>
    <item>
        <rotate
            android:fromDegrees="720"
            android:toDegrees="0"
            android:pivotX="50%"
            android:pivotY="50%">
            <shape
                android:shape="ring"
                android:innerRadiusRatio="2.7"
                android:thicknessRatio="11"
                android:useLevel="false">
                <size android:width="48dp" android:height="48dp" />
                <gradient
                    android:type="sweep"
                    android:startColor="#66a0a0a0"
                    android:endColor="#00909090"
                    android:useLevel="false" />
            </shape>
        </rotate>
    </item>
</layer-list>
