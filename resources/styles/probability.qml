<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.85" alphaBand="-1" nodataColor="0,0,0,45" classificationMin="0" classificationMax="0.0198">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
          <item value="0" color="#ffffff" alpha="0" label="Never (grey: not modelled)"/>
          <item value="0.0003999" color="#fde0dd" alpha="255" label="Under 0.0004 (rarer than 2,500 years)"/>
          <item value="0.0009994" color="#fcc5c0" alpha="255" label="0.0004 to 0.001 (1,000 to 2,500 years)"/>
          <item value="0.001997" color="#fa9fb5" alpha="255" label="0.001 to 0.002 (500 to 1,000 years)"/>
          <item value="0.003992" color="#f768a1" alpha="255" label="0.002 to 0.004 (250 to 500 years)"/>
          <item value="0.00995" color="#dd3497" alpha="255" label="0.004 to 0.01 (100 to 250 years)"/>
          <item value="0.0198" color="#ae017e" alpha="255" label="0.01 to 0.02 (50 to 100 years)"/>
          <item value="inf" color="#6a0172" alpha="255" label="Over 0.02 (oftener than 50 years)"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
