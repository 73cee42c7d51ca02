<network-security-config>
  <domain-config cleartextTrafficPermitted="true">
    <domain>127.0.0.1</domain>
    <trust-anchors><certificates src="@raw/server" /></trust-anchors>
  </domain-config>
</network-security-config>
