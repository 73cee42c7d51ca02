<restrictions xmlns:android="http://schemas.android.com/apk/res/android">
    <restriction android:key="buy" android:title="@string/books" android:restrictionType="bool" android:defaultValue="true" />
    <restriction android:key="limit" android:restrictionType="integer" android:defaultValue="7" />
</restrictions>
