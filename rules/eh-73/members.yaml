# H-125 to H-300, and steels of 2400 to 5000 kp/cm².
- {input: fck, candidates: [12.26, 14.71, 17.16, 19.61, 24.52, 29.42]}
- {input: fyk, candidates: [235.4, 411.9, 451.1, 490.3]}
- {input: aggregate, remove: true}

- rule: column-max
  clause: "34.2"
  basis: text
  severity: major
  title: {en: Most steel at a face of a column, es: Cuantía máxima en una cara de un pilar}
  subject: section
  when: face == 'all'
  require: (strongest_side_area if shape == 'rectangle' and total_area > 0 else total_area / 2) <= 0.5 * fcd * concrete_area / fycd
  unit: mm²
  remedy: {en: "Keep each face's steel within {limit}.", es: "No pase de {limit} de acero en cada cara."}
  given: {face: all, shape: rectangle, total_area: 3000, concrete_area: 90000, fck: 19.6133, fyk: 411.88}
  examples:
    # 0.5 × 13.08 × 90 000 / 358.2
    - {given: {strongest_side_area: 1473}, verdict: pass, limit: 1642.9}
    - {given: {strongest_side_area: 1963}, verdict: fail}

- rule: column-bars
  clause: "34.2"
  basis: text
  examples:
    - {given: {face: all, bar_count: 4}, verdict: pass}
    - {given: {face: all, bar_count: 3}, verdict: fail}

- rule: spacing-max
  clause: "34.2"
  basis: text
  severity: major
  title: {en: Spacing of a column's bars, es: Separación de las barras de un pilar}
  subject: section
  reinforced_only: true
  when: face == 'all' and known(bar_spacing) and not tension_member
  require: bar_spacing <= 350
  unit: mm
  remedy: {en: "Add bars, so that they are at most {limit} apart.", es: "Añada barras, para que no disten más de {limit}."}
  examples:
    - {given: {face: all, bar_spacing: 300}, verdict: pass}
    - {given: {face: all, bar_spacing: 400}, verdict: fail}

- quantity: widest_tie_spacing
  title: {en: Widest spacing of ties, es: Separación máxima de cercos}
  clause: "34.2"
  unit: mm
  formula: min(15 * thinnest_bar, core_side if known(core_side) else least_side)

- rule: tie-spacing
  clause: "34.2"
  basis: text
  given: {kind: column, thinnest_bar: 20, core_side: 240}
  examples:
    - {given: {spacing: 200}, verdict: pass, limit: 240}
    - {given: {spacing: 200, thinnest_bar: 12}, verdict: fail, limit: 180}

- quantity: least_tie_diameter
  title: {en: "Thinnest tie, less where the ties are closer", es: "Diámetro mínimo de los cercos, menor si están más juntos"}
  clause: "34.2"
  unit: mm
  formula: thickest_bar / 4 * sqrt(min(spacing / (15 * thinnest_bar), 1))

- rule: tie-diameter
  clause: "34.2"
  basis: text
  given: {kind: column, link_diameter: 6, thickest_bar: 32, thinnest_bar: 20}
  examples:
    - {given: {spacing: 150}, verdict: pass, limit: 5.657}
    - {given: {spacing: 300}, verdict: fail, limit: 8}

- quantity: tie_face_area
  title: {en: Least steel at each face of a tie, es: Armadura mínima en cada cara de un tirante}
  clause: "34.3"
  unit: mm²
  formula: 0.04 * fcd * concrete_area / fyd

- rule: tension-min
  clause: "34.3"
  basis: text
  severity: critical
  title: {en: Least steel in a tie, es: Cuantía mínima en tirantes}
  subject: section
  reinforced_only: true
  when: tension_member
  require: (min(steel_area, opposite_area) if face != 'all' else side_area if known(side_area) else total_area / 2) >= tie_face_area
  unit: mm²
  also:
    - {subject: strip, when: tension_member and face != 'both', require: steel_area >= tie_face_area, unit: mm²/m}
  remedy: {en: "Provide {limit} at each face.", es: "Disponga {limit} en cada cara."}
  given: {tension_member: true, face: bottom, steel_area: 402, concrete_area: 90000, fck: 19.6133, fyk: 411.88}
  examples:
    - {given: {opposite_area: 157}, verdict: pass, limit: 131.4}
    - {given: {opposite_area: 101}, verdict: fail}

- quantity: ftd
  title: {en: "Design strength of stirrups, at most 4000 kp/cm²", es: "Resistencia de cálculo de los estribos, como mucho 4000 kp/cm²"}
  clause: "35.3"
  unit: MPa
  formula: min(fyd, 392.27)

- quantity: least_link_area
  title: {en: Least area of stirrups, es: Cuantía mínima de estribos}
  clause: "35.3"
  unit: mm²/m
  formula: 1000 * 0.02 * fcd * web_width / ftd

- rule: stirrup-min
  clause: "35.3"
  basis: text
  review:
    - when: link_area > 0
      why:
        en: These stirrups are too light to count in shear, unless bent-up bars make up the rest. The concrete may suffice.
        es: Estos estribos son demasiado ligeros para contar a cortante, salvo que las barras levantadas completen el mínimo. Puede bastar el hormigón.
  note:
    en: The steel's strength is misprinted as fcd, and π is missing from the area.
    es: La resistencia del acero está mal impresa como fcd, y falta π en el área.
  relief:
    en: Lighter stirrups count for nothing in shear, which matters only if the concrete alone does not resist it.
    es: Unos estribos más ligeros no cuentan a cortante, lo que solo importa si el hormigón no lo resiste por sí solo.
  given: {kind: beam, is_at_end: false, web_width: 300, fck: 19.6133, fyk: 411.88}
  examples:
    - {given: {link_area: 283}, verdict: pass, limit: 219}
    - {given: {link_area: 188}, verdict: review}
    - {given: {link_area: 0}, verdict: fail}

- quantity: widest_stirrup_spacing
  title: {en: Widest spacing of stirrups, es: Separación máxima de estribos}
  clause: "35.5"
  unit: mm
  formula: min(500, 0.85 * effective_depth)

- rule: stirrup-spacing
  clause: "35.5"
  basis: text
  also:
    - subject: link_gap
      basis: unconfirmed
      title: {en: Links round a beam's compression steel, es: Cercos de la armadura comprimida de una viga}
      when: kind == 'beam' and compression_steel
      require: spacing <= 15 * thinnest_bar
      unit: mm
  note:
    en: For compression steel the article refers to 34.1, which was not read, so the limit of 34.2 stands in for it.
    es: Para la armadura comprimida el artículo remite a 34.1, que no se ha leído, así que se toma el límite de 34.2.
  given: {kind: beam, effective_depth: 452}
  examples:
    - {given: {spacing: 250, thinnest_bar: 12, compression_steel: true}, verdict: review, limit: 180}
    - {given: {spacing: 350}, verdict: pass, limit: 384.2}
    - {given: {spacing: 550, effective_depth: 900}, verdict: fail, limit: 500}
