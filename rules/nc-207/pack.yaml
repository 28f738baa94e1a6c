format: 1
pack: nc-207
title:
  en: NC 207:2003, design and construction of concrete structures (Cuba)
  es: NC 207:2003, diseño y construcción de estructuras de hormigón (Cuba)
version: "1"
unchecked:
  - {clause: "10.6, 10.7, 10.9", why: needs-forces, title: {en: Resistance to bending and axial force, es: Resistencia a flexión y a esfuerzo axial}}
  - {clause: "10.8", why: needs-forces, title: {en: Slenderness, es: Esbeltez}}
  - {clause: "10.10", why: needs-forces, title: {en: Fatigue, es: Fatiga}}
  - {clause: "11.3 – 11.8, 11.13 – 11.15", why: needs-forces, title: {en: "Shear, shear friction and corbels", es: "Cortante, cortante por fricción y ménsulas"}}
  - {clause: "12", why: needs-forces, title: {en: Torsion, es: Torsión}}
  - {clause: "13.2.4", why: needs-forces, title: {en: Concrete stress in service, es: Tensión del hormigón en servicio}}
  - {clause: "14.3, 14.5", why: needs-forces, title: {en: Deflection, es: Flechas}}
  - {clause: "15.10", why: needs-forces, title: {en: Bond stress, es: Tensión de agarre}}
  - {clause: "16, 17", why: needs-forces, title: {en: Bearing and punching, es: Presiones localizadas y punzonamiento}}
  - {clause: "9.2.3, 11.9 – 11.12, 14.2", why: not-covered, title: {en: "Stirrups, flange and skin steel, steel at supports, least depth", es: "Estribos, acero de alas y de piel, acero en apoyos, peralto mínimo"}}
  - {clause: "10.11.2 b, d; 10.11.4 – 10.11.6", why: not-covered, title: {en: "Ties, tension members and maximum steel", es: "Cercos, tirantes y cuantías máximas"}}
  - {clause: "15.2 – 15.9", why: not-covered, title: {en: Anchorage, es: Anclaje}}
  - {clause: "18.1, 18.2.3, 18.4.3, 19.1.1, 19.1.3", why: not-covered, title: {en: "Mixed grades, bundles, bent-up bars, and the layout of laps", es: "Mezcla de aceros, grupos, barras levantadas y disposición de solapes"}}
  - {clause: "7, 8, 13.3.1, 13.3.2, 20", why: not-covered, title: {en: Prestressing, es: Pretensado}}
  - {clause: "6.1.8", why: not-in-a-model, title: {en: Weldability, es: Soldabilidad}}
  - {clause: "6.3.4", why: not-in-a-model, title: {en: Acceptance of concrete, es: Aceptación del hormigón}}
  - {clause: "15.4.3, 20.5", why: not-in-a-model, title: {en: Anchorage devices, es: Dispositivos de anclaje}}
  - {clause: "18.3.1 (4, 7)", why: not-in-a-model, title: {en: Cover for fire and for special foundations, es: Recubrimiento por incendio y en cimientos especiales}}
  - {clause: "19.2, 19.3", why: not-in-a-model, title: {en: Welded and mechanical splices, es: Empalmes soldados y mecánicos}}
