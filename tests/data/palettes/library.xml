<!DOCTYPE qgis_style>
<qgis_style version="2"><symbols/><colorramps><colorramp type="preset" name="Trip">
  <prop k="preset_color_0" v="228,87,46,255"/><prop k="preset_color_name_0" v="Flame"/>
  <prop k="preset_color_1" v="23,190,187,255"/><prop k="preset_color_name_1" v="Lagoon"/>
  <prop k="preset_color_2" v="255,201,20,255"/><prop k="preset_color_name_2" v="Gold"/>
</colorramp></colorramps></qgis_style>
