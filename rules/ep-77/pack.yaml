format: 3
pack: ep-77
title:
  en: EP-77, prestressed concrete, articles 35.9, 39 and 40.3 (Spain)
  es: EP-77, hormigón pretensado, artículos 35.9, 39 y 40.3 (España)
version: "1"
status: superseded
status_note:
  en: >-
    For reviews of existing structures. It covers the prestressing force, its losses and the classes of cracking. It has
    no rule on bars, cover or strength: audit those with another pack.
  es: >-
    Para revisar estructuras existentes. Cubre la fuerza de pretensado, sus pérdidas y las clases de fisuración. No tiene
    reglas sobre barras, recubrimientos ni resistencia: revíselos con otro paquete.
includes: [tendons, prestress]
unchecked:
  - {clause: "40.3", why: needs-forces, checked_with: [characteristic], title: {en: "Classes I, II and III under the worst combination", es: "Clases I, II y III con la combinación más desfavorable"}}
  - {clause: "40.3 (II)", why: needs-forces, checked_with: [frequent], title: {en: Class II under the frequent loads, es: Clase II con las cargas frecuentes}}
  - {clause: "40.3 (III)", why: needs-forces, checked_with: [permanent], title: {en: Class III under the permanent loads, es: Clase III con las cargas permanentes}}
  - {clause: "1 – 35.8", why: not-covered, title: {en: "Materials, execution, and the cover and spacing of tendons and bars", es: "Materiales, ejecución, y recubrimientos y separaciones de tendones y barras"}}
  - {clause: "36 – 38, 39.5.3", why: not-covered, title: {en: "Actions, and the losses at intermediate ages", es: "Acciones, y pérdidas a edades intermedias"}}
  - {clause: "40.2, 41 –", why: not-covered, title: {en: "Strength, anchorage zones, stresses at transfer, crack widths and deflection", es: "Resistencia, zonas de anclaje, tensiones al tesar, abertura de fisuras y flechas"}}
