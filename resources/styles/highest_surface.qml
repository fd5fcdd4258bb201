<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" alphaBand="-1" classificationMin="-1e-09" classificationMax="15">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item value="-1e-09" color="#fff7bc" alpha="255" label="Below the datum"/>
          <item value="1" color="#fde725" alpha="255" label="0 to 1 m"/>
          <item value="2" color="#a0da39" alpha="255" label="1 to 2 m"/>
          <item value="3" color="#4ac16d" alpha="255" label="2 to 3 m"/>
          <item value="5" color="#1fa187" alpha="255" label="3 to 5 m"/>
          <item value="7" color="#277f8e" alpha="255" label="5 to 7 m"/>
          <item value="10" color="#365c8d" alpha="255" label="7 to 10 m"/>
          <item value="15" color="#46327e" alpha="255" label="10 to 15 m"/>
          <item value="inf" color="#440154" alpha="255" label="Over 15 m"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
