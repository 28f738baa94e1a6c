- quantity: shrinkage_ratio
  title: {en: Least ratio for shrinkage and temperature, es: Cuantía mínima de retracción y temperatura}
  clause: "10.11.1 b"
  formula: 0.0015 if ribbed else 0.002

- quantity: flexure_area
  title: {en: Least steel for bending, es: Armadura mínima por flexión}
  clause: "10.11.1 a"
  unit: mm²
  cases:
    - {when: "shape in ('rectangle', 'flanged')", then: 0.04 * fcd * web_width * effective_depth / fyd}
    - {then: tension_zone_area * fctd / fyd}

- quantity: shrinkage_area
  title: {en: Least steel for shrinkage and temperature, es: Armadura mínima de retracción y temperatura}
  clause: "10.11.1 b"
  unit: mm²
  cases:
    - {when: "shape in ('rectangle', 'flanged')", then: shrinkage_ratio * web_width * depth}
    - {then: shrinkage_ratio * concrete_area}

- quantity: is_earth_face
  title: {en: The vertical steel of a retaining wall's earth face, es: Acero vertical del trasdós de un muro de contención}
  formula: kind == 'wall' and retaining and earth_contact and direction == 'vertical' and face != 'both'

- rule: flexure-min
  clause: "10.11.1"
  basis: text
  severity: critical
  title: {en: Least tension steel in bending, es: Cuantía mínima de tracción en flexión}
  subject: section
  when: in_tension
  require: steel_area >= max(flexure_area, shrinkage_area)
  unit: mm²
  also:
    - subject: strip
      when: in_tension or is_earth_face
      require: steel_area >= max(flexure_area, shrinkage_area)
      unit: mm²/m
  remedy:
    en: Provide {limit} on this face.
    es: Disponga {limit} en esta cara.
  relief:
    en: >-
      With design forces, 10.11.1 a allows a smaller virtual depth in a lightly loaded section.
      Where the design takes a support as simple, say so with the input support.
    es: >-
      Con esfuerzos de cálculo, 10.11.1 a permite un peralto virtual menor en una sección poco solicitada.
      Si el cálculo toma un apoyo como simple, indíquelo con el dato support.
  note:
    en: The strength in the formula for rectangles is read as the compressive one, although its prime is not printed.
    es: La resistencia de la fórmula para rectángulos se lee como la de compresión, aunque no lleva impresa la prima.
  given: {kind: beam, in_tension: true, shape: rectangle, web_width: 300, depth: 500, effective_depth: 454, fck: 25, fyk: 300}
  examples:
    # 0.04 × 16.67 × 300 × 454 / 250
    - {given: {steel_area: 804}, verdict: pass, limit: 363.2}
    - {given: {steel_area: 226.2}, verdict: fail, limit: 363.2}
    # 0.0015 × 300 × 500 governs over 0.04 × 13.33 × 300 × 454 / 416.7 = 174.3
    - {given: {steel_area: 200, fck: 20, fyk: 500}, verdict: fail, limit: 225}
    # Half a 500 mm circle: 98 175 × (0.21 × 8.55 / 1.5) / 250
    - {given: {steel_area: 402, shape: round, tension_zone_area: 98175, concrete_area: 196350}, verdict: fail, limit: 470.1}
    - {given: {steel_area: 402, fck: null}, verdict: needs-data, missing: [fck]}
    # 0.04 × 16.67 × 1000 × 120 / 250
    - {subject: strip, given: {kind: slab, steel_area: 262, web_width: 1000, depth: 150, effective_depth: 120}, verdict: fail, limit: 320}
    - {subject: strip, given: {kind: slab, steel_area: 0, in_tension: false}, verdict: none}
    - {subject: strip, given: {kind: wall, in_tension: false, retaining: true, earth_contact: true, direction: vertical, face: top, steel_area: 393, web_width: 1000, depth: 250, effective_depth: 205}, verdict: fail, limit: 546.7}

- rule: distribution-min
  clause: "10.11.1 b"
  basis: text
  severity: major
  title: {en: "Least steel for distribution, shrinkage and temperature", es: "Cuantía mínima de distribución, retracción y temperatura"}
  subject: strip
  when: face == 'both'
  require: total_area >= shrinkage_ratio * 1000 * depth
  unit: mm²/m
  remedy:
    en: Provide {limit} in this direction, both faces together.
    es: Disponga {limit} en esta dirección, entre las dos caras.
  given: {face: both, depth: 150}
  examples:
    - {given: {total_area: 251}, verdict: pass, limit: 225}
    - {given: {total_area: 94.2}, verdict: fail, limit: 225}
    - {given: {total_area: 251, ribbed: false}, verdict: fail, limit: 300}

- rule: column-min
  clause: "10.11.2 c"
  basis: text
  severity: critical
  title: {en: Least steel in a compression member, es: Cuantía mínima en elementos comprimidos}
  subject: section
  when: face == 'all'
  require: total_area >= 0.01 * concrete_area
  unit: mm²
  also:
    - subject: strip
      when: kind == 'wall' and face == 'both' and direction == 'vertical' and not retaining
      require: total_area >= 0.01 * concrete_area
      unit: mm²/m
  remedy:
    en: Provide {limit} of longitudinal steel.
    es: Disponga {limit} de acero longitudinal.
  relief:
    en: With design forces, 10.11.2 c allows a virtual area of concrete, down to half, in a lightly loaded member.
    es: Con esfuerzos de cálculo, 10.11.2 c permite un área virtual de hormigón, hasta la mitad, en un elemento poco cargado.
  given: {face: all, concrete_area: 160000}
  examples:
    - {given: {total_area: 1963}, verdict: pass, limit: 1600}
    - {given: {total_area: 804}, verdict: fail, limit: 1600}
    - {subject: strip, given: {kind: wall, face: both, direction: vertical, concrete_area: 200000, total_area: 1131}, verdict: fail, limit: 2000}
    - {subject: strip, given: {kind: wall, face: both, direction: vertical, retaining: true, total_area: 1131}, verdict: none}
