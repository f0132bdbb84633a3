<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis version="3.34.0" maxScale="100000">
  <elevation><symbol name=""><Option name="color" value="190,178,151,255"/></symbol></elevation>
  <pipe><rasterrenderer type="paletted" nodataColor=""><colorPalette>
    <paletteEntry value="1" color="#e4572e" alpha="255" label="Flame"/>
    <paletteEntry value="2" color="#17bebb" alpha="255" label="Lagoon"/>
    <paletteEntry value="3" color="#ffc914" alpha="255" label="Gold"/>
  </colorPalette></rasterrenderer></pipe>
</qgis>
