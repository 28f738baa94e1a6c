- input: bond_certified
  title: {en: The steel's bond is certified by the beam test, es: La adherencia del acero está certificada por el ensayo de la viga}
  aliases: [adherencia certificada]
  of: steel
  type: yes-no

- table: m_factor
  title: {en: The factor m, es: Coeficiente m}
  axes:
    - {name: fyk, keys: [400, 500], between: next, below: first}
    - {name: fck, keys: [25, 30, 35, 40, 45, 50], between: previous, above: last}
  values:
    - [1.2, 1.0, 0.9, 0.8, 0.7, 0.7]
    - [1.5, 1.3, 1.2, 1.1, 1.0, 1.0]

- quantity: lb_certified
  title: {en: Basic length with certified bond, es: Longitud básica con adherencia certificada}
  unit: mm
  cases:
    - {when: not ribbed, then: unknown}
    - {when: in_position_one, then: "max(m_factor(fyk, max(fck, 25)) * diameter ** 2, fyk * diameter / 20)"}
    - {then: "max(1.4 * m_factor(fyk, max(fck, 25)) * diameter ** 2, fyk * diameter / 14)"}

- table: bundle_factor
  title: {en: Factor for a bundle that ends together, es: Coeficiente de un grupo que termina a la vez}
  axes:
    - {name: bars, keys: [1, 2, 3, 4], above: last}
  values: [1, 1.3, 1.4, 1.6]

- quantity: lb
  title: {en: Basic anchorage length, es: Longitud básica de anclaje}
  unit: mm
  formula: (lb_certified if bond_certified else lb_full) + (10 * diameter if dynamic else 0)

- quantity: least_net_length
  title: {en: Shortest net length, es: Longitud neta mínima}
  unit: mm
  formula: max(10 * diameter, 150, (1 if in_tension_here else 2) * lb / 3)

- quantity: beta
  title: {en: Factor for the kind of anchorage, es: Coeficiente por el tipo de anclaje}
  formula: 0.7 if is_hooked and side_cover > 3 * diameter or in_mesh and cross_wires > 0 else 1

- quantity: lb_net
  title: {en: Net anchorage length, es: Longitud neta de anclaje}
  unit: mm
  formula: max(beta * stress_share * lb, least_net_length)

- quantity: runs_on_for_lb
  title: {en: The bar turns aside and runs on for a whole straight anchorage, es: La barra dobla y continúa un anclaje recto completo}
  formula: is_hooked and not ends_in_hook and length + tolerance >= max(stress_share * lb, least_net_length)

- rule: bundle-anchorage
  basis: unconfirmed
  severity: critical
  title: {en: Anchorage and laps of bundles, es: Anclaje y solape de grupos de barras}
  subject: end
  when: bundle_size > 1 and role in ('top', 'upright') and by_spanish_method
  require: straight_length >= bundle_factor(bundle_size) * max(bar_use * lb, least_net_length)
  unit: mm
  also:
    - {subject: lap, when: bundle_size > 1 and by_spanish_method, require: "length >= bundle_factor(bundle_size) * ls", unit: mm}
  remedy: {en: "Give the bundle {limit} of straight length.", es: "Dé al grupo {limit} en prolongación recta."}
  given: {role: top, stress: tension, bundle_size: 2, diameter: 16, fck: 25, fyk: 500, inclination: 90, bond_certified: true}
  examples:
    - {given: {straight_length: 520}, verdict: pass, limit: 520}
    - {given: {straight_length: 450}, verdict: review}

- table: lap_factor
  title: {en: The factor α for laps in tension, es: Coeficiente α de los solapes traccionados}
  axes:
    - {name: the nearest lap is within 10 diameters, keys: [true, false]}
    - {name: per cent lapped, keys: [20, 25, 33, 50, 100], between: next, below: first}
  values:
    - [1.2, 1.4, 1.6, 1.8, 2.0]
    - [1.0, 1.1, 1.2, 1.3, 1.4]

- quantity: ls
  title: {en: Lap length, es: Longitud de solape}
  unit: mm
  formula: >-
    (lap_factor(nearest_lap <= 10 * diameter, round(lapped_share)) if in_tension_here else 1)
    * max(lap_stress_share * lb, least_net_length)

- rule: lap-gap
  basis: unconfirmed
  severity: major
  title: {en: Gap between lapped bars, es: Distancia entre las barras solapadas}
  subject: lap
  when: by_spanish_method and not in_knee and not (at_support and face == 'bottom')
  require: gap <= 4 * diameter
  unit: mm
  remedy: {en: "Bring the lapped bars within {limit} of each other.", es: "Acerque las barras solapadas a {limit} como máximo."}
  given: {diameter: 16, in_knee: false, at_support: false, bond_certified: true}
  examples:
    - {given: {gap: 0}, verdict: pass}
    - {given: {gap: 80}, verdict: review}

- quantity: spanish_share
  title: {en: Share of a beam's steel that must enter the support, es: Parte del acero de una viga que debe entrar en el apoyo}
  unit: "%"
  formula: 100 / 3 if is_end_support else 25
