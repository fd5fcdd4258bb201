<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" alphaBand="-1" classificationMin="0" classificationMax="43200">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item value="300" color="#67001f" alpha="255" label="Under 5 min"/>
          <item value="600" color="#b2182b" alpha="255" label="5 min to 10 min"/>
          <item value="1200" color="#d6604d" alpha="255" label="10 min to 20 min"/>
          <item value="1800" color="#f4a582" alpha="255" label="20 min to 30 min"/>
          <item value="3600" color="#fddbc7" alpha="255" label="30 min to 1 h"/>
          <item value="7200" color="#d1e5f0" alpha="255" label="1 h to 2 h"/>
          <item value="14400" color="#92c5de" alpha="255" label="2 h to 4 h"/>
          <item value="28800" color="#4393c3" alpha="255" label="4 h to 8 h"/>
          <item value="43200" color="#2166ac" alpha="255" label="8 h to 12 h"/>
          <item value="inf" color="#053061" alpha="255" label="Over 12 h"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
