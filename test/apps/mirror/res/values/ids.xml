<?xml version="1.0" encoding="utf-8"?>
<resources>
  <item type="id" name="name" />
  <item type="id" name="volume" />
  <item type="id" name="planets" />
</resources>
