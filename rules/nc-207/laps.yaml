- quantity: zone_factor
  title: {en: "Bond zone: 1 in zone I, 0.75 in zone II", es: "Zona de adherencia: 1 en la zona I y 0,75 en la II"}
  clause: "15.2"
  cases:
    - {when: inclination >= 45 or above_bottom <= below_top or below_top >= 300, then: 1}
    - {when: below_top < 300, then: 0.75}

- quantity: bond_stress
  title: {en: Design bond stress, es: Tensión de adherencia de cálculo}
  clause: "15.2"
  unit: MPa
  formula: zone_factor * (0.43 * fcd ** (2 / 3) if ribbed else 0.3 * sqrt(fcd))

- quantity: ld
  title: {en: Straight anchorage length, es: Longitud de anclaje recto}
  clause: "15.4.1"
  unit: mm
  cases:
    - {when: bundle_size > 2, then: 1.4 * diameter / 4 * fyd / bond_stress}
    - {when: bundle_size == 2, then: 1.3 * diameter / 4 * fyd / bond_stress}
    - {then: diameter / 4 * fyd / bond_stress}

- table: lap_factor
  title: {en: Table 19.1.2, es: Tabla 19.1.2}
  clause: "19.1.2"
  axes:
    - {name: the nearest lap is within 10 diameters, keys: [true, false]}
    - {name: per cent lapped, keys: [20, 25, 33, 50, 100], between: next, below: first}
  values:
    - [1.2, 1.4, 1.6, 1.8, 2.0]
    - [1.0, 1.1, 1.2, 1.3, 1.4]

- quantity: K
  title: {en: Lap factor, es: Coeficiente de solape}
  clause: "19.1.2"
  cases:
    - {when: is_distribution or not in_tension_here, then: 1}
    - {when: in_tension_here, then: "lap_factor(nearest_lap <= 10 * diameter, round(lapped_share))"}

- quantity: required_lap
  title: {en: Required lap, es: Solape exigido}
  clause: "19.1.2"
  unit: mm
  cases:
    - {when: not ribbed and hook_angle >= 160, then: "max(K * ld - 25 * diameter, ld, 150)"}
    - {when: dynamic, then: "max(K * ld, ld + 10 * diameter, 150)"}
    - {then: "max(K * ld, 150)"}

- rule: lap-length
  clause: "19.1.2"
  basis: text
  severity: critical
  title: {en: Lap length, es: Longitud del empalme por solape}
  subject: lap
  require: length >= required_lap
  unit: mm
  review:
    - when: kind == 'none'
      why:
        en: With no concrete, neither the bond zone nor the share that is lapped can be found.
        es: Sin hormigón no se pueden determinar la zona de adherencia ni el porcentaje solapado.
    - when: at_support and face == 'bottom'
      why:
        en: >-
          The bottom bars of two spans pass each other over their support by less than a lap.
          That is enough only if the design does not rely on them being continuous.
        es: >-
          Las barras inferiores de dos vanos se cruzan sobre el apoyo menos de un solape.
          Solo basta si el cálculo no cuenta con su continuidad.
    - when: thinner_diameter < diameter and length + 1 >= required_lap * thinner_diameter / diameter
      why:
        en: The lap is long enough for the thinner bar but not for the thicker, and the code does not say which governs.
        es: El solape basta para la barra más fina pero no para la más gruesa, y la norma no dice cuál manda.
  also:
    - subject: lap
      when: not ribbed and not is_distribution and in_tension_here
      require: round(lapped_share) <= (25 if dynamic else 50)
      unit: "%"
      remedy:
        en: Stagger the laps of these plain bars, so that at most {limit} are lapped at one section.
        es: Desplace los solapes de estas barras lisas, de modo que en una sección no se solape más del {limit}.
  remedy:
    en: Lengthen the lap to {limit}. Staggering the laps lowers what is needed in tension.
    es: Alargue el solape a {limit}. Desplazar los solapes reduce lo exigido en tracción.
  relief:
    en: With design forces, 15.4.1 shortens the length by the ratio of the steel required to the steel provided.
    es: Con esfuerzos de cálculo, 15.4.1 reduce la longitud en la relación entre el acero necesario y el real.
  note:
    en: >-
      The code takes the share that is lapped over the section's steel. It is read as the steel working in tension
      there, one face of a beam or a slab, which is the stricter reading. The distance between laps is the clear one.
    es: >-
      La norma refiere el porcentaje solapado al acero de la sección. Se lee como el acero traccionado en ella, una
      cara de la viga o la losa, que es la lectura más estricta. La distancia entre solapes es la libre.
  given:
    {kind: beam, fck: 25, fyk: 300, diameter: 16, thinner_diameter: 16, bundle_size: 1, inclination: 0, above_bottom: 48,
     below_top: 452, stress: tension, is_distribution: false, at_support: false, face: bottom, hook_angle: 0,
     nearest_lap: 58, lapped_share: 100}
  examples:
    # ld = 16 / 4 × 250 / (0.43 × 16.67^(2/3)) = 356.4
    - {given: {length: 720}, verdict: pass, limit: 712.8}
    - {given: {length: 500}, verdict: fail, limit: 712.8}
    - {given: {length: 420, lapped_share: 25, nearest_lap: 1000}, verdict: pass, limit: 392.1}
    - {given: {length: 420, lapped_share: 33.3}, verdict: fail, limit: 570.3}
    - {given: {length: 420, lapped_share: 40, nearest_lap: 200}, verdict: fail, limit: 463.4}
    - {given: {length: 720, above_bottom: 452, below_top: 48}, verdict: fail, limit: 950.5}
    - {given: {length: 360, is_distribution: true}, verdict: pass, limit: 356.4}
    - {given: {length: 360, is_distribution: true, dynamic: true}, verdict: fail, limit: 516.4}
    - {given: {length: 300, stress: unknown}, verdict: fail, limit: 356.4}
    - {given: {length: 500, stress: unknown}, verdict: needs-data, missing: [bar_stress]}
    - {given: {length: 600, thinner_diameter: 12}, verdict: review}
    - {given: {length: 300, stress: compression, at_support: true}, verdict: review}
    # Plain: ld = 16 / 4 × 200 / (0.3 × √16.67) = 653.2; 1.8 ld − 25 × 16
    - {given: {length: 700, ribbed: false, fyk: 240, hook_angle: 180, lapped_share: 50}, verdict: fail, limit: 775.8}
    - {given: {length: 1000, ribbed: false, fyk: 240, hook_angle: 180}, verdict: fail, measured: 100, limit: 50}
