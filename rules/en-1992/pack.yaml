format: 3
pack: en-1992
title:
  en: EN 1992-1-1:2004, Eurocode 2, with its recommended values
  es: EN 1992-1-1:2004, Eurocódigo 2, con sus valores recomendados
version: "1"
status: in-force
status_note:
  en: The 2023 edition replaces it by March 2028. A national annex may change these values.
  es: La edición de 2023 lo sustituye antes de abril de 2028. Un anejo nacional puede cambiar estos valores.
includes: [basic, strength, european]
unchecked:
  - {clause: "6.1, 9.2.1.3", why: needs-forces, checked_with: [ULS], title: {en: Resistance to bending and axial force, es: Resistencia a flexión y a esfuerzo axil}}
  - {clause: "6.2", why: needs-forces, checked_with: [ULS], title: {en: Shear, es: Cortante}}
  - {clause: "7.4.2", why: needs-forces, checked_with: [ULS], title: {en: Span over depth, es: Relación entre luz y canto}}
  - {clause: "9.5.2 (2)", why: needs-forces, checked_with: [ULS], title: {en: Least steel for a column's axial force, es: Armadura mínima por el axil de un pilar}}
  - {clause: "5.8", why: not-covered, title: {en: Second-order effects, es: Efectos de segundo orden}}
  - {clause: "5.10, 8.10", why: not-covered, title: {en: Prestressing, es: Pretensado}}
  - {clause: "6.3 – 6.8", why: not-covered, title: {en: "Torsion, punching, struts and ties, bearing and fatigue", es: "Torsión, punzonamiento, bielas y tirantes, cargas concentradas y fatiga"}}
  - {clause: "7.2, 7.4.3", why: not-covered, title: {en: Stress limits and calculated deflections, es: Limitación de tensiones y cálculo de flechas}}
  - {clause: "7.3.2", why: not-covered, title: {en: Least steel for cracking from restraint, es: Armadura mínima por fisuración debida a coacciones}}
  - {clause: "8.3 (Table 8.1N b), 8.6, 8.7.5", why: not-covered, title: {en: "Bends after welding, anchorage by welded bars, and laps of meshes", es: "Doblado tras soldar, anclaje con barras soldadas y solapes de mallas"}}
  - {clause: "8.7.4.1 (3), 8.7.4.2, 8.9.2 (2), 8.9.3", why: not-covered, title: {en: "Links at close laps, bars beyond compression laps, and staggering in bundles", es: "Cercos en solapes próximos, barras más allá de los solapes comprimidos y desplazamientos en grupos"}}
  - {clause: "9.2.2 (4, 7), 9.2.5", why: not-covered, title: {en: "Bent-up bars, and the size of hangers", es: "Barras levantadas y dimensionado de las armaduras de suspensión"}}
  - {clause: "9.3.1.3, 9.3.2, 9.4.1 (1, 2), 9.4.2, 9.4.3 (2)", why: not-covered, title: {en: "Corners and shear steel of slabs; in flat slabs, the share of steel over the columns and the least area of a punching link", es: "Esquinas y armadura de cortante en losas; en losas sobre pilares, el reparto del acero sobre los pilares y el área mínima de un cerco de punzonamiento"}}
  - {clause: "9.7, 9.8.2.2, 9.9, 9.10", why: not-covered, title: {en: "Deep beams, the tie force in footings, the strength of discontinuity regions, and tying systems", es: "Vigas de gran canto, tirante de las zapatas, resistencia de las regiones de discontinuidad y sistemas de atado"}}
  - {clause: "8.7.4.1, 9.3.1.1 (3)", why: not-covered, title: {en: "Spacing of bars across laps, and secondary bars at peak moments", es: "Separación de las barras que cruzan los solapes y armadura secundaria en los momentos máximos"}}
  - {clause: "EN 1992-1-2", why: not-covered, title: {en: Fire, es: Incendio}}
  - {clause: "3.2.4, 3.2.5, 8.7.1", why: not-in-a-model, title: {en: "Ductility of the steel, welds and couplers", es: "Ductilidad del acero, soldaduras y manguitos"}}
