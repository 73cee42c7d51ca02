<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="lab.splits" split="extra"
  android:isFeatureSplit="true" android:versionCode="7">
  <application>
    <activity android:name="lab.splits.extra.Extra" />
  </application>
</manifest>
