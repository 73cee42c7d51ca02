<?xml version="1.0" encoding="utf-8"?>
<layer-list xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:id="@id/background">
        <shape>
            <gradient
                android:angle="270"
                android:startColor="#ff9c9c9c"
                android:centerColor="#ff5e5e5e"
                android:endColor="#ff767676" />
            <corners android:radius="5dp" />
        </shape>
    </item>
    <item android:id="@id/secondaryProgress">
        <clip>
            <shape>
                <gradient
                    android:angle="270"
                    android:startColor="#90ffd200"
                    android:endColor="#90ffb800" />
                <corners android:radius="5dp" />
            </shape>
        </clip>
    </item>
    <item android:id="@id/progress">
        <clip>
            <shape>
                <gradient
                    android:angle="270"
                    android:startColor="#ffffd200"
                    android:centerColor="#ffffb400"
                    android:endColor="#ffffc800" />
                <corners android:radius="5dp" />
            </shape>
        </clip>
    </item>
</layer-list>
