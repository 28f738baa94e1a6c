format: 3
pack: ehe-08
title:
  en: EHE-08, Instrucción de Hormigón Estructural (Spain)
  es: EHE-08, Instrucción de Hormigón Estructural (España)
version: "1"
status: superseded
status_note: {en: The Código Estructural replaced it in 2021., es: El Código Estructural la sustituyó en 2021.}
includes: [tendons, basic, strength, european, spanish]
unchecked:
  - {clause: "42.1, annex 7", why: needs-forces, checked_with: [ULS], title: {en: Resistance to bending and axial force, es: Resistencia a flexión y a esfuerzo axil}}
  - {clause: "42.3.3", why: needs-forces, checked_with: [ULS], title: {en: Least steel for the axial force, es: Armadura mínima por el axil}}
  - {clause: "44", why: needs-forces, checked_with: [ULS], title: {en: Shear, es: Cortante}}
  - {clause: "20, 67, 70", why: not-covered, title: {en: Prestressing, es: Pretensado}}
  - {clause: "37.2.4.1", why: not-covered, title: {en: Mesh within a cover of over 50 mm, es: Malla de reparto en recubrimientos de más de 50 mm}}
  - {clause: "40, 58.4, 61 – 64", why: not-covered, title: {en: "Struts and ties, rigid foundations, deep beams and corbels", es: "Bielas y tirantes, cimentaciones rígidas, vigas de gran canto y ménsulas"}}
  - {clause: "43, 45 – 48", why: not-covered, title: {en: "Buckling, torsion, punching, shear at joints and fatigue", es: "Inestabilidad, torsión, punzonamiento, rasante y fatiga"}}
  - {clause: "44.2.3.4.2", why: needs-forces, checked_with: [ULS], title: {en: Curtailment along a span, es: Corte de barras en el vano}}
  - {clause: "50, 51", why: not-covered, title: {en: Deflection and vibration, es: Deformaciones y vibraciones}}
  - {clause: "55.2, 59", why: not-covered, title: {en: "Waffle slabs and precast floors, other than Table 42.3.5", es: "Forjados reticulares y prefabricados, salvo la tabla 42.3.5"}}
  - {clause: "69.5.1.4, 69.5.2.3, 69.5.2.4", why: not-covered, title: {en: "The special rules for meshes, and staggering in bundles", es: "Reglas especiales de las mallas, y desplazamientos en grupos"}}
  - {clause: "42.3.1, 55, 58.8.2", why: not-covered, title: {en: "Spacing within a thin flange, the advice on solid flat slabs, and bars at the sides of footings", es: "Separación en un ala delgada, recomendaciones para placas macizas y barras en los laterales de los cimientos"}}
  - {clause: "annexes 6, 10", why: not-covered, title: {en: Fire and earthquake, es: Incendio y sismo}}
  - {clause: "37.3, 69.5.2.5, 69.5.2.6, 69.8", why: not-in-a-model, title: {en: "The mix, welds, couplers and spacers", es: "Dosificación, soldaduras, manguitos y separadores"}}
