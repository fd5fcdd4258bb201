<!DOCTYPE qgis>
<!-- Tsunami Hazard Toolbox -->
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="paletted" band="1" opacity="0.85" alphaBand="-1" nodataColor="110,110,110,140">
      <colorPalette>
        <paletteEntry value="-9999" color="#6e6e6e" alpha="140" label="Not modelled"/>
        <paletteEntry value="0" color="#ffffff" alpha="0" label="Never exceeded"/>
        <!-- categories -->
      </colorPalette>
    </rasterrenderer>
  </pipe>
</qgis>
