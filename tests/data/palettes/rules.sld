<StyledLayerDescriptor xmlns:se="http://www.opengis.net/se"><se:FeatureTypeStyle>
  <se:Rule><se:Name>Flame</se:Name><se:SvgParameter name="fill">#e4572e</se:SvgParameter><se:SvgParameter name="stroke">#232323</se:SvgParameter></se:Rule>
  <se:Rule><se:Name>r2</se:Name><se:Title>Lagoon</se:Title><se:SvgParameter name="fill">#17bebb</se:SvgParameter></se:Rule>
  <se:Rule><se:Name>Gold</se:Name><se:SvgParameter name="stroke">#ffc914</se:SvgParameter></se:Rule>
</se:FeatureTypeStyle></StyledLayerDescriptor>
