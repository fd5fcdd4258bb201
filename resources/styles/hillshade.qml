<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <provider>
      <resampling enabled="true" zoomedInResamplingMethod="cubicSpline" zoomedOutResamplingMethod="bilinear" maxOversampling="2"/>
    </provider>
    <rasterrenderer type="hillshade" band="1" opacity="1" alphaBand="-1" nodataColor="" azimuth="315" angle="45" zfactor="5" multidirection="0"/>
    <brightnesscontrast brightness="100" contrast="-54" gamma="1"/>
    <huesaturation saturation="0" grayscaleMode="0" colorizeOn="1" colorizeRed="158" colorizeGreen="144" colorizeBlue="98" colorizeStrength="100"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>provider</resamplingStage>
  </pipe>
</qgis>
