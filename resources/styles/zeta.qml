<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" alphaBand="-1" nodataColor="0,0,0,45" classificationMin="0" classificationMax="10">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item value="0" color="#ffffff" alpha="0" label="Dry (grey: not modelled)"/>
          <item value="0.5" color="#fee391" alpha="255" label="0 to 0.5 m"/>
          <item value="1" color="#fec44f" alpha="255" label="0.5 to 1 m"/>
          <item value="2" color="#fe9929" alpha="255" label="1 to 2 m"/>
          <item value="3" color="#e8600f" alpha="255" label="2 to 3 m"/>
          <item value="5" color="#bd2e1a" alpha="255" label="3 to 5 m"/>
          <item value="10" color="#800f3a" alpha="255" label="5 to 10 m"/>
          <item value="inf" color="#3d0a4f" alpha="255" label="Over 10 m"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
