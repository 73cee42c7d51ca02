<?xml version="1.0" encoding="utf-8"?>
<resources>
  <usb-accessory manufacturer="Dreamlab" model="Echo" version="1.0" />
</resources>
