format: 3
pack: eh-73
title:
  en: EH-73, plain and reinforced concrete, articles 34 to 38 (Spain)
  es: EH-73, hormigón en masa o armado, artículos 34 a 38 (España)
version: "1"
status: superseded
status_note:
  en: For reviews of existing buildings. These articles have no rule on cover or cracking, so neither is checked.
  es: Para revisar edificios existentes. Estos artículos no tienen reglas de recubrimiento ni de fisuración, así que no se comprueban.
includes: [basic]
unchecked:
  - {clause: "34.2", why: needs-forces, checked_with: [ULS], title: {en: Least steel for the axial force, es: Armadura mínima por el axil}}
  - {clause: "35.1 – 35.4", why: needs-forces, checked_with: [ULS], title: {en: Shear, es: Cortante}}
  - {clause: "36", why: needs-forces, checked_with: [ULS], title: {en: Torsion, es: Torsión}}
  - {clause: "1 – 34.1", why: not-covered, title: {en: "Cover, clear distances, resistance to bending and least steel in bending", es: "Recubrimientos, distancias entre barras, resistencia a flexión y cuantía mínima en flexión"}}
  - {clause: "39 –", why: not-covered, title: {en: "Cracking, deflection and the rules for each kind of member", es: "Fisuración, flechas y reglas de cada tipo de elemento"}}
  - {clause: "37.1", why: not-covered, title: {en: "Curtailment against the shifted envelope of moments, and bottom bars in the supports", es: "Corte de barras según la envolvente de momentos trasladada, y barras inferiores en los apoyos"}}
  - {clause: "35.8", why: needs-forces, checked_with: [ULS], title: {en: The size of hangers, es: Dimensionado de las suspensiones}}
  - {clause: "37.2, 37.3", why: not-covered, title: {en: "Anchorage by bends of up to 65°", es: "Anclaje con doblados de hasta 65°"}}
  - {clause: "38.1", why: not-in-a-model, title: {en: Welded splices, es: Empalmes soldados}}
