<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" alphaBand="-1" nodataColor="0,0,0,45" classificationMin="0" classificationMax="1000">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item value="0" color="#ffffff" alpha="0" label="Dry or still"/>
          <item value="1" color="#fcfbfd" alpha="255" label="Under 1 m3/s2"/>
          <item value="3" color="#fde0dd" alpha="255" label="1 to 3 m3/s2"/>
          <item value="10" color="#fcb9bf" alpha="255" label="3 to 10 m3/s2"/>
          <item value="30" color="#f888ac" alpha="255" label="10 to 30 m3/s2"/>
          <item value="100" color="#e34e9c" alpha="255" label="30 to 100 m3/s2"/>
          <item value="300" color="#b5137f" alpha="255" label="100 to 300 m3/s2"/>
          <item value="1000" color="#7a0177" alpha="255" label="300 to 1000 m3/s2"/>
          <item value="inf" color="#3d004d" alpha="255" label="Over 1000 m3/s2"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
