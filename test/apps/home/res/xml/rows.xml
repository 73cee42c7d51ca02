<appwidget-provider xmlns:android="http://schemas.android.com/apk/res/android"
    android:minWidth="110dp" android:minHeight="110dp"
    android:initialLayout="@layout/list" android:configure="test.home.Configure" />
