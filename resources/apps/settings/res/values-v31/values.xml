<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="bluetooth_permission">android.permission.BLUETOOTH_CONNECT</string>
</resources>
