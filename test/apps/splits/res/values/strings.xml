<resources>
  <string name="greeting">Hello</string>
</resources>
