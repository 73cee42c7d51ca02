<appwidget-provider xmlns:android="http://schemas.android.com/apk/res/android"
    android:minWidth="110dp" android:minHeight="40dp" android:updatePeriodMillis="1000"
    android:initialLayout="@layout/text" android:initialKeyguardLayout="@layout/locked"
    android:resizeMode="horizontal|vertical" android:widgetCategory="home_screen|keyguard" />
