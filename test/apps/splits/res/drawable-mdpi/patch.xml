<color xmlns:android="http://schemas.android.com/apk/res/android" android:color="#0000ff" />
