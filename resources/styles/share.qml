<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" alphaBand="-1" nodataColor="0,0,0,45" classificationMin="0" classificationMax="0.9">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item value="0" color="#ffffff" alpha="0" label="No share (grey: not modelled)"/>
          <item value="0.1" color="#feedde" alpha="255" label="Under 10 %"/>
          <item value="0.25" color="#fdd0a2" alpha="255" label="10 to 25 %"/>
          <item value="0.5" color="#fdae6b" alpha="255" label="25 to 50 %"/>
          <item value="0.75" color="#fd8d3c" alpha="255" label="50 to 75 %"/>
          <item value="0.9" color="#e6550d" alpha="255" label="75 to 90 %"/>
          <item value="inf" color="#a63603" alpha="255" label="Over 90 %"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
