<resources>
  <string name="ticket">#123456</string>
  <color name="Flame">#FFE4572E</color>
  <color name="Lagoon">#17BEBB</color>
  <color name="Gold">#ffffc914</color>
</resources>
