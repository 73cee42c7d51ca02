<?xml version="1.0" encoding="utf-8"?>
<set xmlns:android="http://schemas.android.com/apk/res/android" android:ordering="sequentially">
    <objectAnimator android:duration="50" android:propertyName="size" android:valueTo="10dp" />
    <objectAnimator android:duration="50" android:propertyName="color" android:valueFrom="#ff000000" android:valueTo="#ff00ff00" />
</set>
