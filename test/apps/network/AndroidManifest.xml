<manifest xmlns:android="http://schemas.android.com/apk/res/android" package="dev.dreamlab.network">
  <uses-sdk android:minSdkVersion="24" android:targetSdkVersion="28" />
  <uses-permission android:name="android.permission.INTERNET" />
  <uses-permission android:name="android.permission.ACCESS_NETWORK_STATE" />
  <application android:networkSecurityConfig="@xml/security" android:theme="@android:style/Theme.Material.Light.NoActionBar">
    <uses-library android:name="org.apache.http.legacy" android:required="false" />
    <activity android:name=".Client" android:exported="true" />
    <activity android:name=".Browser" android:exported="true" />
  </application>
</manifest>
