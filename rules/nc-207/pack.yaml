format: 3
pack: nc-207
title:
  en: NC 207:2003, design and construction of concrete structures (Cuba)
  es: NC 207:2003, diseño y construcción de estructuras de hormigón (Cuba)
version: "1"
status: superseded
status_note:
  en: A secondary source names a later edition, NC 207:2019. Check which one the project must meet.
  es: Una fuente secundaria cita una edición posterior, NC 207:2019. Compruebe cuál debe cumplir el proyecto.
includes: [strength, tendons, prestress]
unchecked:
  - {clause: "10.6, 10.7, 10.9", why: needs-forces, checked_with: [ULS], title: {en: Resistance to bending and axial force, es: Resistencia a flexión y a esfuerzo axial}}
  - {clause: "10.8", why: needs-forces, checked_with: [ULS], title: {en: Slenderness, es: Esbeltez}}
  - {clause: "10.10", why: needs-forces, checked_with: [characteristic, frequent], title: {en: Fatigue, es: Fatiga}}
  - {clause: "11.3 – 11.8, 11.13 – 11.15", why: needs-forces, checked_with: [ULS], title: {en: "Shear, shear friction and corbels", es: "Cortante, cortante por fricción y ménsulas"}}
  - {clause: "12", why: needs-forces, checked_with: [ULS], title: {en: Torsion, es: Torsión}}
  - {clause: "13.2.4", why: needs-forces, checked_with: [characteristic, frequent], title: {en: Concrete stress in service, es: Tensión del hormigón en servicio}}
  - {clause: "14.3, 14.5", why: needs-forces, checked_with: [characteristic, frequent], title: {en: Deflection, es: Flechas}}
  - {clause: "15.10", why: needs-forces, checked_with: [ULS], title: {en: Bond stress, es: Tensión de agarre}}
  - {clause: "16, 17", why: needs-forces, checked_with: [ULS], title: {en: Bearing and punching, es: Presiones localizadas y punzonamiento}}
  - {clause: "11.9 a, b; 15.7.4; 15.7.5", why: needs-forces, checked_with: [ULS], title: {en: Where bars may be cut off along a span, es: Dónde pueden cortarse las barras en el vano}}
  - {clause: "11.10 f; 11.12.2", why: needs-forces, checked_with: [ULS], title: {en: "The size of hangers, and of stirrups beside bent-up bars", es: "Dimensionado de suspensiones, y de estribos junto a barras levantadas"}}
  - {clause: "11.10 b", why: needs-forces, checked_with: [ULS], title: {en: Stirrups past a sudden change of shear, es: Estribos tras un cambio brusco de cortante}}
  - {clause: "11.10", why: not-covered, title: {en: "Shear steel in slabs, and ties in walls", es: "Acero de cortante en losas y cercos en muros"}}
  - {clause: "6.4.2.2, 11.14.4.3, 12.2.3", why: not-covered, title: {en: "Fatigue of welds, railway composites, and torsion of boxes and circles", es: "Fatiga de soldaduras, secciones compuestas de ferrocarril y torsión de cajones y círculos"}}
  - {clause: "17", why: not-covered, title: {en: "Punching of pile caps, at drop panels and under point loads", es: "Punzonamiento de encepados, en ábacos y bajo cargas puntuales"}}
  - {clause: "13.2.3", why: needs-forces, checked_with: [quasi-permanent], title: {en: Crack width under the quasi-permanent combination, es: Abertura de fisuras en la combinación casi permanente}}
  - {clause: "13.3.1, 13.3.2", why: needs-forces, with_tendons: true, checked_with: [quasi-permanent], title: {en: Decompression and crack formation of prestressed members in service, es: Descompresión y formación de fisuras de elementos pretensados en servicio}}
  - {clause: "8 b", why: not-covered, with_tendons: true, title: {en: The rise of the tendons' stress in service, es: El aumento de la tensión de los tendones en servicio}}
  - {clause: "10.10.9, 10.11, 11.6.2, 11.6.4, 14.4, 15.7, 15.9.4", why: not-covered, with_tendons: true, title: {en: "In prestressed members: fatigue, least and greatest bars, bars into supports and in corners, the detailed shear, debonded strands and deflection", es: "En elementos pretensados: fatiga, cuantías de barras, barras en apoyos y esquinas, cortante detallado, torones desadheridos y flechas"}}
  - {clause: "20.4 (18.4 b), 20.6, 20.7", why: not-covered, with_tendons: true, title: {en: "The concrete inside a tendon's curve, the end zones of slabs and of tendons that stop in a span, and couplers", es: "El hormigón interior a la curva de un tendón, las zonas extremas de losas y de tendones que terminan en un vano, y los empalmes"}}
  - {clause: "6.1.8", why: not-in-a-model, title: {en: Weldability, es: Soldabilidad}}
  - {clause: "6.3.4", why: not-in-a-model, title: {en: Acceptance of concrete, es: Aceptación del hormigón}}
  - {clause: "15.4.3, 20.5", why: not-in-a-model, title: {en: Anchorage devices, es: Dispositivos de anclaje}}
  - {clause: "18.3.1 (4, 7)", why: not-in-a-model, title: {en: Cover for fire and for special foundations, es: Recubrimiento por incendio y en cimientos especiales}}
  - {clause: "19.2, 19.3", why: not-in-a-model, title: {en: Welded and mechanical splices, es: Empalmes soldados y mecánicos}}
