<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis><renderer-v2 type="categorizedSymbol" attr="kind">
  <categories>
    <category symbol="2" value="f" label="Flame"/>
    <category symbol="0" value="Lagoon" label=""/>
    <category symbol="1" value="g" label="Gold"/>
  </categories>
  <symbols>
    <symbol name="0"><layer><prop k="outline_color" v="35,35,35,255"/><prop k="color" v="23,190,187,255"/></layer></symbol>
    <symbol name="1"><layer><Option type="Map"><Option name="line_color" value="255,201,20,255"/></Option></layer></symbol>
    <symbol name="2"><layer><Option type="Map"><Option name="color" value="228,87,46,255,rgb:0.894,0.341,0.18,1"/></Option></layer></symbol>
  </symbols>
  <source-symbol><symbol name="0"><layer><prop k="color" v="1,2,3,255"/></layer></symbol></source-symbol>
</renderer-v2></qgis>
