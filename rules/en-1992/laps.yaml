- quantity: lap_cd
  title: {en: "Governing cover, by Figure 8.3", es: "Recubrimiento determinante, según la figura 8.3"}
  clause: "8.4.4"
  unit: mm
  formula: min(neighbour_gap / 2, cover)

- quantity: lap_alphas
  title: {en: "Factors for shape and cover, α1 α2", es: "Coeficientes por forma y recubrimiento, α1 α2"}
  clause: "8.7.3"
  cases:
    - {when: not in_tension_here, then: 1}
    - {when: is_hooked and lap_cd > 3 * bond_diameter, then: "0.7 * max(1 - 0.15 * (lap_cd / bond_diameter - 3), 0.7)"}
    - {when: is_hooked, then: 1}
    - {then: "min(max(1 - 0.15 * (lap_cd / bond_diameter - 1), 0.7), 1)"}

- quantity: alpha6
  title: {en: Factor for the share that is lapped, es: Coeficiente por el porcentaje solapado}
  clause: "8.7.3"
  formula: min(max(sqrt(lapped_share / 25), 1), 1.5)

- quantity: gap_extra
  title: {en: Added for the gap between the bars, es: Incremento por la distancia entre las barras}
  clause: "8.7.2 (3)"
  unit: mm
  formula: max(gap - min(4 * diameter, 50), 0)

- quantity: shortest_lap
  title: {en: Shortest lap, es: Solape mínimo}
  clause: "8.7.3"
  unit: mm
  formula: max(15 * bond_diameter, 200)

- quantity: l0
  title: {en: Design lap length, es: Longitud de solape de cálculo}
  clause: "8.7.3"
  unit: mm
  formula: max(lap_alphas * alpha6 * lap_stress_share * lb_full, shortest_lap) + gap_extra

- quantity: required_lap
  title: {en: Lap required, es: Solape exigido}
  unit: mm
  formula: l0

- rule: lap-length
  clause: "8.7.3"
  basis: secondary
  given:
    {kind: beam, fck: 30, fyk: 500, diameter: 20, thinner_diameter: 20, bundle_diameter: 20, inclination: 0, above_bottom: 50,
     below_top: 450, stress: tension, is_distribution: false, at_support: false, in_mesh: false, hook_angle: 0, gap: 0, cover: 25,
     neighbour_gap: 150, lapped_share: 100}
  examples:
    # 0.9625 × 1.5 × 714.8
    - {given: {length: 1040}, verdict: pass, limit: 1032}
    - {given: {length: 900}, verdict: fail, limit: 1032}
    - {given: {length: 900, lapped_share: 25}, verdict: pass, limit: 688}
    - {given: {length: 900, lapped_share: 50}, verdict: fail, limit: 973}
    - {given: {length: 1040, gap: 80}, verdict: fail, limit: 1062}
    - {given: {length: 1040, stress: unknown, kind: column}, verdict: needs-data, missing: [bar_stress]}
    - {given: {length: 400, stress: compression}, verdict: review}

- {rule: lap-diameter, clause: "8.8 (4)", basis: secondary}

- rule: lap-share
  clause: "8.7.2 (4)"
  basis: secondary
  severity: major
  title: {en: Share lapped where there are several layers, es: Porcentaje solapado cuando hay varias capas}
  subject: lap
  when: has_layers and in_tension_here
  require: round(lapped_share) <= 50
  unit: "%"
  remedy: {en: "Lap at most {limit} of these bars at one section.", es: "Solape como mucho el {limit} de estas barras en una sección."}
  given: {has_layers: true, stress: tension}
  examples:
    - {given: {lapped_share: 50}, verdict: pass}
    - {given: {lapped_share: 100}, verdict: fail}

- rule: lap-spacing
  clause: "8.7.2 (3)"
  basis: secondary
  severity: minor
  title: {en: Clear distance between neighbouring laps, es: Distancia libre entre solapes vecinos}
  subject: lap
  when: not in_knee
  require: nearest_lap >= max(2 * diameter, 20)
  unit: mm
  remedy: {en: "Leave {limit} clear between the laps, or stagger them.", es: "Deje {limit} libres entre los solapes, o desplácelos."}
  given: {diameter: 20, in_knee: false}
  examples:
    - {given: {nearest_lap: 45}, verdict: pass}
    - {given: {nearest_lap: 30}, verdict: fail, limit: 40}

- quantity: least_stagger
  title: {en: Least distance between the middles of neighbouring laps, es: Distancia mínima entre los centros de solapes vecinos}
  unit: mm
  formula: 1.3 * length

- rule: lap-stagger
  clause: "8.7.2 (2, 3)"
  basis: secondary
  given: {kind: beam, stress: tension, is_distribution: false, length: 1000}
  examples:
    - {given: {stagger: 1300}, verdict: pass}
    - {given: {stagger: 0}, verdict: fail, limit: 1300}

- quantity: lap_needs_links
  title: {en: The lap needs transverse steel of its own, es: El solape necesita armadura transversal propia}
  clause: "8.7.4.1"
  formula: diameter >= 20 and round(lapped_share) >= 25 and kind != 'none'

- rule: lap-transverse
  clause: "8.7.4.1"
  basis: text
  when: lap_needs_links
  also:
    - subject: lap
      basis: secondary
      when: lap_needs_links and transverse_area >= bar_area
      require: end_transverse_area >= bar_area / 2
      unit: mm²
      remedy: {en: "Put {limit} of it in each outer third of the lap.", es: "Coloque {limit} en cada tercio extremo del solape."}
  given: {kind: beam, diameter: 25, lapped_share: 100}
  examples:
    - {given: {transverse_area: 785, end_transverse_area: 314}, verdict: pass, limit: 490.9}
    - {given: {transverse_area: 314}, verdict: fail, limit: 490.9}
    - {given: {transverse_area: 550, end_transverse_area: 157}, verdict: fail, limit: 245.4}
    - {given: {transverse_area: 0, diameter: 16}, verdict: none}
