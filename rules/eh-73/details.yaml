- {quantity: joint_ties_are_coded, formula: true}
- {quantity: widest_joint_spacing, clause: "34.2", formula: "min(15 * thinnest_bar, least_side)"}

- rule: joint-ties
  clause: "34.2, 35.5"
  basis: text
  examples:
    - {given: {spacing: 300, bare_length: 300}, verdict: pass, limit: 300}
    - {given: {spacing: 700, bare_length: 600}, verdict: fail, limit: 300}

- rule: hanger-steel
  clause: "35.8"
  basis: text
  require: >-
    hanger_area >= 1000 * shear_force / fyd if known(shear_force)
    else added_hanger_area >= (0.75 * link_pair_area if known(link_pair_area) else 1)
  review:
    - when: not known(shear_force)
      why:
        en: The carrying beam has no more links here than elsewhere, so nothing is added to hang up this beam's reaction.
        es: La viga portante no tiene aquí más cercos que en el resto, así que nada se añade para suspender la reacción de esta viga.
  unit: ""
  given: {fyk: 412}
  examples:
    # 120 kN needs 335 mm² at 358 MPa.
    - {given: {shear_force: 120}, verdict: pass}
    - {given: {shear_force: 120, hanger_area: 314}, verdict: fail}
    - {given: {added_hanger_area: 20}, verdict: review}

- {rule: curtailment, clause: "37.1", basis: text}

- input: compression_steel
  since: 3
  title: {en: The design counts on a beam's bars in compression, es: El cálculo cuenta con la armadura comprimida de la viga}
  aliases: [armadura comprimida]
  clause: "35.5"
  type: yes-no
  default: false
