- input: shear_needs_steel
  title: {en: The shear is more than the concrete alone resists, es: El cortante supera lo que resiste el hormigón solo}
  aliases: [cortante requiere acero]
  clause: "11.10 a"
  type: yes-no

- quantity: needs_stirrups
  title: {en: The shear needs steel, es: El cortante requiere acero}
  clause: "11.10 a"
  formula: design_shear > plain_shear and (not known(tendon_area) or shear_needs_steel) if known(shear_force) else shear_needs_steel

- rule: tie-spacing
  clause: "10.11.2 d"
  basis: text
  severity: major
  title: {en: Spacing of ties, es: Separación de los cercos}
  subject: link_gap
  when: kind != 'beam' and known(thinnest_bar) and not tension_member
  require: spacing <= min(12 * thinnest_bar, 40 * link_diameter if known(link_diameter) else 400, 400, least_side)
  unit: mm
  remedy:
    en: Space the ties at {limit} at most.
    es: Separe los cercos {limit} como máximo.
  note:
    en: It applies to columns and piles. Walls need ties only where the design counts on their bars in compression.
    es: Se aplica a columnas y pilotes. Los muros solo necesitan cercos si el cálculo cuenta con sus barras a compresión.
  given: {kind: column, thinnest_bar: 25, link_diameter: 8, least_side: 400}
  examples:
    - {given: {spacing: 200}, verdict: pass, limit: 300}
    - {given: {spacing: 250, thinnest_bar: 16}, verdict: fail, limit: 192}
    - {given: {spacing: 250, link_diameter: 6}, verdict: fail, limit: 240}
    - {given: {spacing: 250, least_side: 200}, verdict: fail, limit: 200}
    - {given: {spacing: 2500, link_diameter: null}, verdict: fail, limit: 300}

- rule: tie-support
  clause: "10.11.2 d"
  basis: text
  severity: major
  title: {en: Column bars held by ties, es: Barras de columnas sujetas por los cercos}
  subject: link_gap
  when: known(unheld_distance) and not tension_member
  require: unheld_distance <= 150
  unit: mm
  also:
    - subject: bend
      when: seismic and is_link and is_last and kind in ('column', 'pile')
      require: angle >= 130
      unit: °
      remedy: {en: Close the ties with 135° hooks., es: Cierre los cercos con ganchos de 135°.}
  remedy:
    en: Add cross-ties, so that no bar is more than {limit} clear from one that is held in a corner.
    es: Añada ramas intermedias, de modo que ninguna barra quede a más de {limit} libres de otra sujeta por una esquina.
  examples:
    - {given: {unheld_distance: 130}, verdict: pass}
    - {given: {unheld_distance: 230}, verdict: fail, limit: 150}
    - {subject: bend, given: {seismic: true, is_link: true, is_last: true, kind: column, angle: 90}, verdict: fail}

- quantity: is_shallow
  title: {en: The beam is shallow enough to do without stirrups, es: La viga es tan baja que puede ir sin estribos}
  clause: "11.10 a"
  formula: depth <= max(250, 2.5 * flange_depth, 0.5 * web_width)

- quantity: is_past_a_change_of_shear
  since: 3
  title: {en: "Within half a depth, the shear jumps to one that needs steel", es: "A menos de medio peralto, el cortante salta a uno que requiere acero"}
  clause: "11.10 b"
  formula: not known(tendon_area) and shear_nearby > max(1.5 * shear_force, plain_shear) if known(shear_force) else False

- quantity: widest_stirrup_spacing
  title: {en: Widest spacing of stirrups, es: Separación máxima de estribos}
  clause: "11.10 a"
  unit: mm
  cases:
    - {when: needs_stirrups or is_past_a_change_of_shear, then: "min(0.5 * effective_depth, 300)"}
    - {when: in_outer_quarter, then: "min(0.75 * effective_depth, 300)"}
    - {when: not in_outer_quarter, then: "min(0.75 * effective_depth, 500)"}

- rule: stirrup-spacing
  clause: "11.10 a"
  basis: text
  severity: critical
  title: {en: Spacing of stirrups, es: Separación de los estribos}
  subject: link_gap
  when: kind == 'beam' and (needs_stirrups or not is_shallow) and not (is_rib and legs == 0)
  require: spacing <= widest_stirrup_spacing
  unit: mm
  remedy:
    en: Space the stirrups at {limit} at most.
    es: Separe los estribos {limit} como máximo.
  also:
    - subject: link_gap
      clause: "11.10 g, 10.11.2 d"
      title: {en: Stirrups round a beam's compression steel, es: Estribos de la armadura comprimida de una viga}
      when: kind == 'beam' and compression_steel
      require: spacing <= min(12 * thinnest_bar, 40 * link_diameter if known(link_diameter) else 400, 400, least_side)
      unit: mm
      review:
        - when: spacing - tolerance <= min(12 * thickest_bar, 40 * link_diameter if known(link_diameter) else 400, 400, least_side)
          why:
            en: The limit is taken from all the beam's bars, but only those in compression need it.
            es: El límite se toma de todas las barras de la viga, pero solo lo necesitan las comprimidas.
  given: {kind: beam, is_rib: false, depth: 500, effective_depth: 452, web_width: 300, flange_depth: 0, in_outer_quarter: true, shear_nearby: 0}
  examples:
    - {given: {spacing: 220, compression_steel: true, thinnest_bar: 16, thickest_bar: 16, link_diameter: 8, least_side: 300}, verdict: fail, limit: 192}
    - {given: {spacing: 250, shear_force: 40, shear_nearby: 120, axial_force: 0, shear_slope: 0, from_support: 0, shape: rectangle, concrete_area: 150000, fck: 25}, verdict: fail, limit: 226}
    - {given: {spacing: 150}, verdict: pass, limit: 226}
    - {given: {spacing: 450}, verdict: fail, limit: 300}
    - {given: {spacing: 450, in_outer_quarter: false}, verdict: fail, limit: 339}
    - {given: {spacing: 250}, verdict: needs-data, missing: [shear_needs_steel]}
    - {given: {spacing: 250, shear_needs_steel: true}, verdict: fail, limit: 226}
    # The concrete takes 0.16 √16.67 × 300 × 452 = 88.6 kN.
    - {given: {spacing: 250, shear_force: 95, axial_force: 0, shear_slope: 0, from_support: 0, shape: rectangle, concrete_area: 150000, fck: 25}, verdict: fail, limit: 226}
    - {given: {spacing: 250, shear_force: 85, axial_force: 0, shear_slope: 0, from_support: 0, shape: rectangle, concrete_area: 150000, fck: 25}, verdict: pass, limit: 300}
    - {given: {spacing: 3000, depth: 250, effective_depth: 210, shear_needs_steel: false}, verdict: none}

- rule: stirrup-min
  clause: "11.11"
  basis: text
  severity: critical
  title: {en: Least area of stirrups, es: Cuantía mínima de estribos}
  subject: link_gap
  when: kind == 'beam' and needs_stirrups and not is_at_end and not (is_rib and legs == 0)
  require: link_area >= 1000 * 0.02 * fcd * web_width / fyd
  unit: mm²/m
  remedy:
    en: Provide {limit} of stirrups, all legs together.
    es: Disponga {limit} de estribos, entre todas las ramas.
  note:
    en: Lighter stirrups only count for nothing in shear, so a miss fails only where the shear needs steel.
    es: Unos estribos más ligeros solo dejan de contar a cortante, así que no cumplen solo donde el cortante requiere acero.
  given: {kind: beam, is_at_end: false, web_width: 300, fck: 25, fyk: 300}
  examples:
    - {given: {link_area: 1047}, verdict: pass, limit: 400}
    - {given: {link_area: 283}, verdict: needs-data, missing: [shear_needs_steel]}
    - {given: {link_area: 283, shear_needs_steel: true}, verdict: fail, limit: 400}

- rule: stirrup-diameter
  clause: "11.10 e"
  basis: text
  severity: major
  title: {en: Diameter of stirrups and ties, es: Diámetro de estribos y cercos}
  subject: link_gap
  when: known(link_diameter)
  require: link_diameter >= (max(6, thickest_bar / 4) if known(thickest_bar) else 6)
  unit: mm
  remedy:
    en: Use links of at least {limit}.
    es: Use cercos de al menos {limit}.
  examples:
    - {given: {link_diameter: 8, thickest_bar: 32}, verdict: pass, limit: 8}
    - {given: {link_diameter: 6, thickest_bar: 25}, verdict: fail, limit: 6.25}
    - {given: {link_diameter: 5, thickest_bar: 12}, verdict: fail, limit: 6}

- rule: stirrup-legs
  clause: "11.10 d"
  basis: text
  severity: major
  title: {en: Double stirrups in wide beams, es: Estribos dobles en vigas anchas}
  subject: link_gap
  when: kind == 'beam' and shape != 'round' and web_width > 351 and legs > 0
  require: legs >= 4
  review:
    - when: legs == 3
      why:
        en: The code asks for double stirrups, which have four legs. These have three.
        es: La norma pide estribos dobles, que tienen cuatro ramas. Estos tienen tres.
  remedy:
    en: Use double stirrups, with four legs.
    es: Use estribos dobles, de cuatro ramas.
  given: {kind: beam, shape: rectangle, web_width: 400}
  examples:
    - {given: {legs: 4}, verdict: pass}
    - {given: {legs: 2}, verdict: fail}
    - {given: {legs: 2, web_width: 350}, verdict: none}

- rule: stirrup-corner-bar
  clause: "15.9.4"
  basis: text
  severity: major
  title: {en: A bar in each corner of a link, es: Una barra en cada esquina del cerco}
  subject: bend
  reinforced_only: true
  when: known(corner_gap)
  require: corner_gap <= 20 + 2 * diameter
  unit: mm
  remedy:
    en: Put a longitudinal bar in each corner of the links.
    es: Coloque una barra longitudinal en cada esquina de los cercos.
  note:
    en: A bar is taken to be in the corner if it is within 20 mm and two link diameters of the bend.
    es: Una barra se considera en la esquina si dista del doblado hasta 20 mm más dos diámetros del cerco.
  given: {diameter: 10}
  examples:
    - {given: {corner_gap: 6}, verdict: pass}
    - {given: {corner_gap: 185}, verdict: fail, limit: 40}

- rule: bent-up-bars
  clause: "11.10 f"
  basis: text
  severity: critical
  title: {en: Stirrups with bent-up bars, es: Estribos junto con las barras levantadas}
  subject: member
  when: kind == 'beam' and has_bent_up_bars
  require: has_links
  also:
    - subject: shear
      when: bent_area > 0 and design_shear > gamma_s * (concrete_shear + stirrup_shear)
      require: design_shear / 2 <= gamma_s * stirrup_shear
      unit: kN
  remedy:
    en: Add stirrups that take at least half the shear.
    es: Añada estribos que resistan al menos la mitad del cortante.
  note:
    en: Without design forces, only their presence is checked.
    es: Sin esfuerzos de cálculo, solo se comprueba que existen.
  given: {kind: beam, has_bent_up_bars: true}
  examples:
    - {given: {has_links: true}, verdict: pass}
    - {given: {has_links: false}, verdict: fail}

- rule: hanger-steel
  clause: "11.12.2"
  basis: text
  severity: critical
  title: {en: Hanger links where a beam carries a beam, es: Armadura de suspensión donde una viga apoya en otra}
  subject: support
  when: known(hanger_area)
  require: hanger_area > (1000 * shear_force / (gamma_s * fyd) if known(shear_force) else 0)
  unit: mm²
  also:
    - subject: support
      when: known(added_hanger_area) and hanger_area > 0 and not known(shear_force)
      require: added_hanger_area >= 0.75 * link_pair_area
      unit: mm²
      review:
        - why:
            en: The carrying beam has no more links here than elsewhere, so nothing is added to hang up this beam's reaction.
            es: La viga portante no tiene aquí más cercos que en el resto, así que nada se añade para suspender la reacción de esta viga.
  remedy:
    en: Put links in the carrying beam, at this beam, for its whole reaction.
    es: Coloque cercos en la viga portante, junto a esta viga, para toda su reacción.
  note:
    en: Without design forces, the carrying beam must have more links here than on either side.
    es: Sin esfuerzos de cálculo, la viga portante debe tener aquí más cercos que a los lados.
  examples:
    - {given: {hanger_area: 628}, verdict: pass}
    - {given: {hanger_area: 0}, verdict: fail}
    - {given: {hanger_area: 628, added_hanger_area: 20, link_pair_area: 157}, verdict: review}
    - {given: {hanger_area: 402, shear_force: 120, fyk: 300, gamma_s1: 0.92, gamma_s2: 0.95}, verdict: fail, limit: 549.2}
