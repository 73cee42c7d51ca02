<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="level">v11</string>
</resources>
