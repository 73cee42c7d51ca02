<?xml version="1.0" encoding="utf-8"?>
<resources>
  <item type="id" name="field" />
  <item type="id" name="said" />
</resources>
