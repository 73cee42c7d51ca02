<?xml version="1.0" encoding="utf-8"?>
<selector xmlns:android="http://schemas.android.com/apk/res/android">
    <item android:state_enabled="true" android:state_pressed="true">
        <set>
            <objectAnimator
                android:propertyName="translationZ"
                android:valueTo="4dp"
                android:duration="100"
                android:valueType="floatType" />
            <objectAnimator
                android:propertyName="elevation"
                android:valueTo="2dp"
                android:duration="0"
                android:valueType="floatType" />
        </set>
    </item>
    <item android:state_enabled="true">
        <set>
            <objectAnimator
                android:propertyName="translationZ"
                android:valueTo="0dp"
                android:duration="100"
                android:valueType="floatType" />
            <objectAnimator
                android:propertyName="elevation"
                android:valueTo="2dp"
                android:duration="0"
                android:valueType="floatType" />
        </set>
    </item>
    <item>
        <set>
            <objectAnimator
                android:propertyName="translationZ"
                android:valueTo="0dp"
                android:duration="100"
                android:valueType="floatType" />
            <objectAnimator
                android:propertyName="elevation"
                android:valueTo="0dp"
                android:duration="0"
                android:valueType="floatType" />
        </set>
    </item>
</selector>
