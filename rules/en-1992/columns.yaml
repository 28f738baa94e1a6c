- quantity: least_pile_area
  title: {en: Least steel in a bored pile, es: Armadura mínima de un pilote in situ}
  clause: "9.8.5 (3)"
  unit: mm²
  cases:
    - {when: concrete_area <= 500000, then: 0.005 * concrete_area}
    - {when: concrete_area <= 1000000, then: 2500}
    - {when: concrete_area > 1000000, then: 0.0025 * concrete_area}

- rule: column-min
  clause: "9.5.2 (2), 9.6.2 (1)"
  basis: secondary
  severity: critical
  title: {en: Least steel in a compression member, es: Cuantía mínima en elementos comprimidos}
  subject: strip
  reinforced_only: true
  when: kind == 'wall' and direction == 'vertical' and face == 'both'
  require: total_area >= 0.002 * concrete_area
  unit: mm²/m
  also:
    - {subject: section, when: face == 'all', require: total_area >= 0.002 * concrete_area, unit: mm²}
    - {subject: load, when: "kind == 'column' and axial_force < 0", require: total_area >= 0.1 * 1000 * -axial_force / fyd, unit: mm²}
  remedy: {en: "Provide {limit} of longitudinal steel.", es: "Disponga {limit} de armadura longitudinal."}
  given: {kind: wall, direction: vertical, face: both, concrete_area: 200000}
  examples:
    - {given: {total_area: 402}, verdict: pass}
    - {given: {total_area: 335}, verdict: fail, limit: 400}
    - {subject: section, given: {face: all, total_area: 314}, verdict: fail, limit: 400}

- rule: column-max
  clause: "9.5.2 (3), 9.6.2 (1)"
  basis: secondary
  when: face == 'all'
  require: total_area <= 0.04 * concrete_area
  also:
    - {subject: section, when: face == 'all' and area_with_laps > total_area, require: area_with_laps <= 0.08 * concrete_area, unit: mm²}
    - {subject: strip, when: kind == 'wall' and direction == 'vertical' and face == 'both', require: total_area <= 0.04 * concrete_area, unit: mm²/m}
  given: {face: all, concrete_area: 90000}
  examples:
    - {given: {total_area: 2513, area_with_laps: 5027}, verdict: pass}
    - {given: {total_area: 3927, area_with_laps: 3927}, verdict: fail, limit: 3600}

- quantity: least_column_bar
  title: {en: Thinnest bar in a column, es: Diámetro mínimo de las barras de un pilar}
  clause: "9.5.2 (1)"
  unit: mm
  formula: 8

- rule: column-bars
  clause: "9.5.2 (1, 4)"
  basis: secondary
  also:
    - subject: section
      when: face == 'all' and known(thinnest_bar)
      require: thinnest_bar >= least_column_bar
      unit: mm
      remedy: {en: "Use bars of at least {limit}.", es: "Use barras de al menos {limit}."}
  given: {face: all, thinnest_bar: 12}
  examples:
    - {given: {bar_count: 4}, verdict: pass}
    - {given: {bar_count: 3}, verdict: fail}
    - {given: {bar_count: 4, thinnest_bar: 6}, verdict: fail, measured: 6}

- quantity: usual_tie_spacing
  title: {en: Widest spacing of ties away from floors and laps, es: Separación máxima de cercos lejos de forjados y solapes}
  clause: "9.5.3 (3)"
  unit: mm
  formula: min(20 * thinnest_bar, least_side, 400)

- quantity: widest_tie_spacing
  title: {en: Widest spacing of ties, es: Separación máxima de cercos}
  clause: "9.5.3 (4)"
  unit: mm
  formula: 0.6 * usual_tie_spacing if from_floor < max(depth, web_width) or lapped_diameter > 14 else usual_tie_spacing

- rule: tie-spacing
  clause: "9.5.3 (3, 4)"
  basis: secondary
  review:
    - when: kind == 'pile'
      why:
        en: The spacing is more than a column's. The code sets none for piles.
        es: La separación supera la de un pilar. La norma no fija ninguna para los pilotes.
  also:
    - subject: lap
      title: {en: Ties along a column's laps, es: Cercos en los solapes de un pilar}
      when: kind == 'column' and diameter > 14
      require: transverse_count >= 3
      remedy: {en: "Put at least {limit} ties along the lap.", es: "Coloque al menos {limit} cercos a lo largo del solape."}
  given: {kind: column, thinnest_bar: 16, least_side: 400, depth: 400, web_width: 400, from_floor: 800, lapped_diameter: 0}
  examples:
    - {given: {spacing: 300}, verdict: pass, limit: 320}
    - {given: {spacing: 250, from_floor: 200}, verdict: fail, limit: 192}
    - {given: {spacing: 250, lapped_diameter: 16}, verdict: fail, limit: 192}
    - {subject: lap, given: {diameter: 20, transverse_count: 2}, verdict: fail}

- quantity: least_tie_diameter
  title: {en: Thinnest tie, es: Diámetro mínimo de los cercos}
  clause: "9.5.3 (1)"
  unit: mm
  formula: max(6, thickest_bar / 4)

- rule: tie-diameter
  clause: "9.5.3 (1)"
  basis: secondary
  given: {kind: column, link_diameter: 6}
  examples:
    - {given: {thickest_bar: 20}, verdict: pass}
    - {given: {thickest_bar: 32}, verdict: fail, limit: 8}

- rule: tie-support
  clause: "9.5.3 (6)"
  basis: secondary
  severity: major
  title: {en: Column bars held by ties, es: Barras de pilares sujetas por los cercos}
  subject: link_gap
  when: known(unheld_distance) and not tension_member
  require: unheld_distance <= 150
  unit: mm
  also:
    - subject: bend
      clause: "9.5.3 (5)"
      title: {en: Cranks in a column's bars, es: Quiebros de las barras de un pilar}
      when: kind == 'column' and not is_link and angle < 60
      require: angle <= 4.8
      unit: °
      review:
        - why:
            en: The bar is cranked more steeply than 1 in 12, so the ties there must be designed for its thrust.
            es: La barra se quiebra más de 1 en 12, así que los cercos de esa zona deben calcularse para su empuje.
      remedy: {en: "Ease the crank to 1 in 12, or add ties for its thrust.", es: "Suavice el quiebro a 1 en 12, o añada cercos para su empuje."}
  remedy:
    en: Add cross-ties, so that no bar is more than {limit} from one that is held.
    es: Añada horquillas, para que ninguna barra diste más de {limit} de otra sujeta.
  note: {en: The distance is taken clear., es: La distancia se toma libre.}
  examples:
    - {given: {unheld_distance: 130}, verdict: pass}
    - {given: {unheld_distance: 180}, verdict: fail}
    - {subject: bend, given: {kind: column, is_link: false, angle: 9.5}, verdict: review}

- rule: pile-steel
  clause: "9.8.5 (3)"
  basis: secondary
  severity: major
  title: {en: Longitudinal steel in bored piles, es: Armadura longitudinal de pilotes in situ}
  subject: section
  reinforced_only: true
  when: kind == 'pile' and not precast
  require: total_area >= least_pile_area
  unit: mm²
  also:
    - subject: section
      when: kind == 'pile' and not precast and bar_count > 0 and shape == 'round'
      require: bar_count >= 6 and thinnest_bar >= 16 and not (known(bar_spacing) and bar_spacing - thinnest_bar > 201)
      remedy:
        en: Use at least six bars of 16 mm, at most 200 mm apart in the clear.
        es: Use al menos seis barras de 16 mm, con 200 mm libres como máximo entre ellas.
  remedy: {en: "Provide {limit} of longitudinal steel.", es: "Disponga {limit} de armadura longitudinal."}
  given: {kind: pile, shape: round, concrete_area: 282743, bar_count: 8, thinnest_bar: 16, bar_spacing: 170}
  examples:
    - {given: {total_area: 1608}, verdict: pass, limit: 1413.7}
    - {given: {total_area: 1608, concrete_area: 785398}, verdict: fail, limit: 2500}
    - {given: {total_area: 1963, bar_count: 4}, verdict: fail}
