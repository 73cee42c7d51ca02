<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="Light" parent="android:Theme.DeviceDefault.Light.DarkActionBar" />
</resources>
