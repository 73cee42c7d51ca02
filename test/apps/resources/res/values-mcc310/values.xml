<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="screen">mcc310</string>
</resources>
