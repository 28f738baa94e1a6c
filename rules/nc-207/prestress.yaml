- input: plastic_ducts
  title: {en: The ducts are of plastic, es: Las vainas son de plástico}
  aliases: [vainas de plástico]
  clause: "7.2.1.1, 20.2.2"
  type: yes-no

- input: low_relaxation
  title: {en: The tendons are of low relaxation, es: Los tendones son de bajo relajamiento}
  aliases: [bajo relajamiento, baja relajación]
  clause: "6.1.7"
  type: yes-no

- input: water_content
  title: {en: "Water in the mix; 0 takes the mean creep and shrinkage of Table 6.2.5", es: "Agua de la mezcla; con 0 se toman la fluencia y la retracción medias de la tabla 6.2.5"}
  aliases: [contenido de agua]
  clause: "6.2.5, 6.2.6"
  unit: kg/m³
  range: [0, 300]
  default: 0

- input: cement_content
  title: {en: Cement in the mix, es: Cemento de la mezcla}
  aliases: [contenido de cemento]
  clause: "6.2.5, 6.2.6"
  unit: kg/m³
  range: [200, 700]
  candidates: [300, 550]

- input: humidity
  title: {en: Relative humidity of the air, es: Humedad relativa del aire}
  aliases: [humedad]
  clause: "6.2.5, 6.2.6"
  unit: "%"
  range: [20, 100]
  candidates: [40, 95]

- table: mean_creep
  title: {en: "Table 6.2.5, creep", es: "Tabla 6.2.5, fluencia"}
  clause: "6.2.5"
  axes:
    - {name: age, keys: [7, 60, 3650], between: next, below: first}
    - {name: notional_size, keys: [200, 600], between: linear, below: first, above: last}
  values: [[2.7, 2.1], [2.2, 1.9], [1.4, 1.7]]

- table: mean_shrinkage
  title: {en: "Table 6.2.5, shrinkage", es: "Tabla 6.2.5, retracción"}
  clause: "6.2.6"
  axes:
    - {name: age, keys: [7, 60, 3650], between: next, below: first}
    - {name: notional_size, keys: [200, 600], between: linear, below: first, above: last}
  values: [[0.00026, 0.00021], [0.00023, 0.00021], [0.00016, 0.0002]]

- table: pure_relaxation
  title: {en: Table 6.1.7, es: Tabla 6.1.7}
  clause: "6.1.7"
  axes:
    - {name: low_relaxation, keys: [false, true]}
    - {name: share of the strength, keys: [0.6, 0.7, 0.8], between: linear, below: first, above: last}
  values: [[0.045, 0.08, 0.12], [0.01, 0.025, 0.045]]

- quantity: usual_wobble
  clause: "7.2.1.1"
  formula: 0.014 if plastic_ducts else duct_wobble(duct_diameter)

- quantity: Ecj
  title: {en: Modulus of the concrete when it is prestressed, es: Módulo del hormigón al recibir el pretensado}
  clause: "6.2.4"
  unit: MPa
  formula: 4800 * sqrt(fcj)

# The creep formula is printed with 3e for the 3 of the shrinkage's, which would not give the values of Table 6.2.5.
- quantity: mix_factor
  title: {en: Factor for the size and the mix, es: Factor por el tamaño y la mezcla}
  clause: "6.2.5, 6.2.6"
  formula: (500 + 0.3 * notional_size) / (400 + notional_size) * water_content / 500 * (1 + 3 * water_content / cement_content)

- quantity: creep
  title: {en: Final creep coefficient, es: Coeficiente final de fluencia}
  clause: "6.2.5"
  formula: >-
    (3.6 - 2.4 * (humidity / 100) ** 2) * mix_factor * max(1.72 - ln(sqrt(age)) / ln(10), 0) if water_content > 0
    else mean_creep(age, notional_size)

- quantity: shrinkage
  title: {en: Final shrinkage, es: Retracción final}
  clause: "6.2.6"
  formula: 0.001 * (1 - humidity / 100) * mix_factor if water_content > 0 else mean_shrinkage(age, notional_size)

- quantity: force_after_creep
  title: {en: After creep and shrinkage, es: Tras la fluencia y la retracción}
  clause: "7.2.2.1 – 7.2.2.3"
  unit: kN
  formula: initial_force - 2 / 3 * (creep * lasting_stress / Ecj + shrinkage) * Ep * Ap / 1000

- quantity: final_force
  title: {en: After relaxation, es: Tras el relajamiento}
  clause: "7.2.2.4"
  unit: kN
  formula: >-
    force_after_creep - pure_relaxation(low_relaxation, 1000 * jacking_force / (Ap * tendon_strength))
    * max(jacking_force - 3 * (initial_force - force_after_creep), 0)

- quantity: least_force
  title: {en: "Least, Pk min", es: "Mínima, Pk mín"}
  clause: "7.2"
  unit: kN
  formula: 0.95 * jacking_force - 1.2 * (jacking_force - final_force)

- quantity: greatest_force
  title: {en: "Greatest, Pk max", es: "Máxima, Pk máx"}
  clause: "7.2"
  unit: kN
  formula: 1.05 * jacking_force - 0.8 * (jacking_force - final_force)

- rule: prestress-force
  clause: "7.2, 8"
  basis: text
  note:
    en: >-
      Creep is under the permanent forces if they are given, or else the member's own weight. The 3e in the creep formula
      is read as 3, as in that of shrinkage.
    es: >-
      La fluencia es la de los esfuerzos permanentes si se dan, o si no la del peso propio. El 3e de la fórmula de la
      fluencia se lee como 3, igual que en la de la retracción.
  given: {plastic_ducts: false, low_relaxation: true}
  examples:
    # 1383.3 after friction; ⅔ (41.6 + 42.9) and 43.75 more are lost; 0.95 × 1400 − 1.2 × 116.75
    - {given: {required_prestress: 1150}, verdict: pass, measured: 1189.9}
    - {given: {required_prestress: 1200}, verdict: fail}
    - {given: {required_prestress: 1150, low_relaxation: null}, verdict: needs-data, missing: [low_relaxation]}
    # φ = 2.25 × 0.7303 × 0.9964 and ε = 0.00025 × 0.7303: ⅔ (31.9 + 34.7) and 45.0
    - {given: {water_content: 180, cement_content: 392.7, humidity: 75}, verdict: pass, measured: 1202.7}

- quantity: jacking_limit
  title: {en: Greatest stress at the jack, es: Tensión de tesado máxima}
  clause: "7.1"
  unit: MPa
  formula: min(0.8 * tendon_strength, proof_stress)

- rule: jacking-stress
  clause: "7.1"
  basis: text
  examples:
    - {given: {jacking_stress: 1480}, verdict: pass, limit: 1488}
    - {given: {jacking_stress: 1400, stress_ratio: 1.1}, verdict: fail, measured: 1540}
    - {given: {jacking_stress: 1480, proof_ratio: 0.75}, verdict: fail, limit: 1395}
    - {given: {jacking_stress: 1480, allowed_stress: 1400}, verdict: review}

- input: protected_tendons
  title: {en: "The tendons are well protected, and so not very sensitive to corrosion", es: "Los tendones están bien protegidos, y por eso no son muy sensibles a la corrosión"}
  aliases: [tendones protegidos]
  clause: "13.2.2"
  type: yes-no
  default: false

- quantity: is_tabled
  title: {en: Table 13.2.3 covers this combination, es: La tabla 13.2.3 trata esta combinación}
  formula: combination != 'characteristic' or not has_frequent

- quantity: needs_compression
  title: {en: No fibre may be in tension, es: Ninguna fibra puede quedar traccionada}
  clause: "13.2.3, 13.4"
  formula: is_tabled and (not is_bonded or not protected_tendons and (railway_bridge or is_aggressive and is_lasting))

- quantity: needs_no_cracks
  title: {en: No crack may form, es: No puede formarse ninguna fisura}
  clause: "13.2.3"
  formula: needs_compression or is_tabled and not protected_tendons and (is_aggressive or exposure == 'normal' and is_lasting)

- quantity: cracking_stress
  title: {en: Tension at which cracks form, es: Tracción con la que se forman fisuras}
  clause: "13.3.2"
  unit: MPa
  formula: fct_fl

- rule: decompression
  clause: "13.3.1, 13.2.3, 13.4"
  basis: text
  given: {plastic_ducts: false, low_relaxation: true, fyk: 300, combination: frequent, exposure: normal}
  examples:
    # −1189 / 0.4 − 1189 × 0.3 / 0.06667 + M / 0.06667, in kPa
    - {given: {moment_y: 500}, verdict: pass, measured: -0.823}
    - {given: {moment_y: 700}, verdict: fail, measured: 2.177}
    - {given: {moment_y: 100}, verdict: review, measured: 1.254}
    - {given: {moment_y: -100}, verdict: fail}
    - {given: {moment_y: 700, grouted: true}, verdict: none}
    - {given: {moment_y: 700, grouted: true, exposure: aggressive, combination: quasi-permanent}, verdict: fail}

- quantity: has_service_forces
  title: {en: Both combinations of Table 13.2.3 are given, es: Se dan las dos combinaciones de la tabla 13.2.3}
  formula: frequent_rows + characteristic_rows > 0 and quasi_permanent_rows > 0

- rule: prestress-service-unchecked
  remedy:
    en: Give its frequent and its quasi-permanent forces.
    es: Dé sus esfuerzos frecuentes y los casi permanentes.
  examples:
    - {given: {frequent_rows: 0}, verdict: pass}
    - {given: {quasi_permanent_rows: 0}, verdict: review}

- quantity: transfer_push
  title: {en: Greatest prestress at transfer, es: Pretensado máximo al tesar}
  clause: "7.2"
  unit: kN
  formula: ceil(transfer_share * (1.05 * jacking_force - 0.8 * (jacking_force - initial_force)))

- quantity: transfer_My
  title: {en: My at transfer, es: My al tesar}
  unit: kN·m
  formula: weight_bending - transfer_push * tendon_eccentricity / 1000

- rule: crack-formation
  clause: "13.3.2, 13.2.3"
  basis: text
  also:
    - subject: tendon_section
      clause: "13.3.2"
      title: {en: Cracks at transfer, es: Fisuras al tesar}
      when: prestress_area > 0
      require: >-
        uncracked_tension(working_section, -transfer_push, transfer_My, -transfer_push * tendon_offset / 1000, modular_ratio)
        <= 0.62 * sqrt(fcj)
      unit: MPa
      review:
        - when: not known(weight_moment)
          why:
            en: The member is restrained, so the moment of its weight at transfer is not known, and is left out.
            es: El elemento está coaccionado, así que no se conoce el momento de su peso al tesar, y no se cuenta.
      remedy:
        en: Raise the tendons here, lessen their force, or stress them later. The tension may be {limit}.
        es: Suba aquí los tendones, reduzca su fuerza o téselos más tarde. La tracción admisible es {limit}.
  given: {plastic_ducts: false, low_relaxation: true, fyk: 300, combination: quasi-permanent, exposure: normal}
  examples:
    - {given: {moment_y: 700}, verdict: pass, measured: 2.177, limit: 3.921}
    - {given: {moment_y: 900}, verdict: fail, measured: 5.177}
    - {given: {moment_y: 900, grouted: true, exposure: protected}, verdict: none}
    # 1457 × (0.3 / 0.06667 − 1 / 0.4), in kPa
    - {subject: tendon_section, given: {weight_moment: 0}, verdict: pass, measured: 2.914, limit: 3.396}
    - {subject: tendon_section, given: {weight_moment: 0, transfer_strength: 16}, verdict: fail, limit: 2.48}

- rule: transfer-stress
  clause: "13.3.2 b"
  basis: text
  severity: critical
  title: {en: Compression of the concrete at transfer, es: Compresión del hormigón al tesar}
  subject: tendon_section
  when: prestress_area > 0
  require: >-
    uncracked_compression(working_section, -transfer_push, transfer_My, -transfer_push * tendon_offset / 1000, modular_ratio) <= fcj / 1.6
  unit: MPa
  review:
    - when: not known(weight_moment) and 1000 * transfer_push / concrete_area <= fcj / 1.6
      why:
        en: The member is restrained, so the moment of its weight at transfer is not known, and is left out.
        es: El elemento está coaccionado, así que no se conoce el momento de su peso al tesar, y no se cuenta.
  remedy:
    en: Stress the tendons when the concrete is stronger, or lessen their force or eccentricity.
    es: Tese cuando el hormigón sea más resistente, o reduzca la fuerza o la excentricidad.
  note:
    en: The member carries its own weight, at 25 kN/m³, between its ends. The holes of the ducts are not deducted.
    es: El elemento soporta su peso propio, a 25 kN/m³, entre sus extremos. No se descuentan los huecos de las vainas.
  given:
    {kind: beam, cross_section: 400x1000; tendon 1000 at 200, prestress_area: 1000, tendon_count: 1, tendon_eccentricity: 300, tendon_offset: 0,
     has_wires: false, concrete_area: 400000, inertia_y: 3.3333e10, inertia_z: 5.3333e9, weight_moment: 0, fck: 40, fyk: 300, tensioning: post,
     jacking_stress: 1400, stressed_ends: start, friction: 0.2, duct_diameter: 70, plastic_ducts: false, draw_in: 0, flange_sides: 0,
     inclination: 0, size_z: 1000, effective_depth: 900}
  examples:
    # 1457 × (0.3 / 0.06667 + 1 / 0.4), in kPa
    - {given: {transfer_strength: 30}, verdict: pass, measured: 10.2, limit: 18.75}
    - {given: {transfer_strength: 16}, verdict: fail, limit: 10}
    - {given: {transfer_strength: 16, weight_moment: 20}, verdict: pass, measured: 4.586}

- quantity: ultimate_push
  title: {en: Prestress at the ultimate limit state, es: Pretensado en el estado límite último}
  clause: "8"
  unit: kN
  formula: 0.9 * transfer_share * max(least_force, 0)

# The stresses are rounded so that few sections need solving.
- quantity: least_stressed_section
  title: {en: The section with the least prestress, es: La sección con el pretensado mínimo}
  clause: "8, 10.5.2, 20.5.1"
  formula: stressed(working_section, 5 * floor(200 * ultimate_push / Ap), transfer_share * proof_stress / 1.15, Ep if is_bonded else 0)

- quantity: are_tendons_squeezed
  title: {en: The forces may compress the concrete at the tendons, es: Los esfuerzos pueden comprimir el hormigón en los tendones}
  formula: moment_y * tendon_eccentricity <= 0 or is_compressed

- quantity: most_stressed_section
  title: {en: The section with the greatest prestress, es: La sección con el pretensado máximo}
  clause: "8, 10.5.2, 20.5.1"
  formula: >-
    stressed(working_section, 5 * ceil(200 * greatest_push / Ap) if are_tendons_squeezed else unknown,
    transfer_share * proof_stress / 1.15, Ep if is_bonded else 0)

- quantity: is_weakened_by_prestress
  title: {en: The section resists less with the greatest prestress, es: La sección resiste menos con el pretensado máximo}
  clause: "8"
  formula: >-
    load_factor(most_stressed_section, axial_force, moment_y, moment_z, block_strength, fyd, fycd, 0.002, 0.0035, 2, block, 0.01)
    < load_factor(least_stressed_section, axial_force, moment_y, moment_z, block_strength, fyd, fycd, 0.002, 0.0035, 2, block, 0.01)
    if are_tendons_squeezed else False

- quantity: resisting_section
  title: {en: The section with all its steel, es: La sección con todo su acero}
  clause: "10.5.2, 20.5.1"
  formula: (most_stressed_section if is_weakened_by_prestress else least_stressed_section) if known(prestress_area) else working_section

- quantity: tendon_depth
  title: {en: From the compressed face to the tendons, es: De la cara comprimida a los tendones}
  unit: mm
  formula: depth - centroid_depth + (tendon_eccentricity if face == 'bottom' else -tendon_eccentricity if face == 'top' else 0)

- quantity: prestressed_shear
  title: {en: "The concrete's share in a prestressed member", es: Contribución del hormigón en un elemento pretensado}
  clause: "11.6.1, 11.6.3"
  unit: kN
  formula: >-
    min(max(0.05 * sqrt(fcd) + 4.9 * min(shear_force * tendon_depth / max(1000 * moment, 0.001), 1), 0.16 * sqrt(fcd)), 0.41 * sqrt(fcd),
    0.29 * sqrt(fcd) + 300 * ultimate_push / concrete_area if transfer_share < 1 else fcd) * b0 * shear_depth / 1000

- quantity: is_well_prestressed
  title: {en: The prestress is 40 % of the tension steel's strength, es: El pretensado es el 40 % de la resistencia del acero traccionado}
  clause: "11.6.1"
  formula: 1000 * final_force >= 0.4 * (Ap * tendon_strength + steel_area * fyk) and axial_stress > -0.1 and face != 'side'

- quantity: ducts_in_web
  title: {en: Width that ducts take from the web, es: Ancho que las vainas quitan al alma}
  clause: "11.7"
  unit: mm
  cases:
    - {when: is_pretensioned, then: 0}
    - {when: known(duct), then: ducts_across / 2 if ducts_across > b0 / 8 else 0}
    - {then: tendon_count * duct_diameter / 2 if tendon_count * duct_diameter > b0 / 8 else 0}
