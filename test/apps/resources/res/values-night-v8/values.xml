<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="screen">night-v8</string>
</resources>
