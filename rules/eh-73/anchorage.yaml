- quantity: least_mandrel
  title: {en: Least mandrel, es: Mandril mínimo}
  clause: "37.2, 37.3"
  unit: mm
  formula: (7 if ribbed else 5) * diameter

- rule: hook-mandrel
  clause: "37.2, 37.3"
  basis: text
  review:
    - when: is_link
      why:
        en: The link is bent more tightly than a standard hook. These articles do not say whether links may be.
        es: El cerco está más cerrado que un gancho normal. Estos artículos no dicen si los cercos pueden estarlo.
  given: {is_link: false, is_bent_up: false, angle: 90, diameter: 16}
  examples:
    - {given: {mandrel: 80, ribbed: false}, verdict: pass}
    - {given: {mandrel: 80}, verdict: fail, limit: 112}

- quantity: least_tail
  title: {en: Least straight tail, es: Prolongación recta mínima}
  unit: mm
  formula: 2 * diameter

- rule: hook-tail
  clause: "37.2, 37.3"
  basis: text
  given: {is_last: true, is_sharp: false, angle: 180, diameter: 16}
  examples:
    - {given: {tail: 32}, verdict: pass}
    - {given: {tail: 20}, verdict: fail, limit: 32}

- rule: hook-angle
  clause: "37.2, 37.3, 38.2"
  basis: text
  severity: major
  title: {en: Where hooks are needed and allowed, es: Dónde se exigen y se admiten ganchos}
  subject: end
  when: not in_mesh and (not ribbed or not in_tension_here)
  require: hook_angle < 150 if ribbed else hook_angle >= (150 if in_tension_here else 85)
  review:
    - when: hook_angle > 0 and not ends_in_hook
      why:
        en: The bar turns aside into a long leg, and it is that leg's end that counts.
        es: La barra dobla en una rama larga, y lo que cuenta es el extremo de esa rama.
  also:
    - subject: lap
      when: not in_mesh
      require: not has_hook if ribbed else hook_angle >= (150 if in_tension_here else 85)
      remedy:
        en: Lap ribbed bars straight, and plain bars with hooks, or with bends in compression.
        es: Solape rectas las barras corrugadas, y las lisas con gancho, o con patilla si están comprimidas.
  remedy:
    en: End plain bars in a hook, or in a bend if they are compressed. Do not hook ribbed bars in compression.
    es: Termine las barras lisas en gancho, o en patilla si están comprimidas. No use ganchos en barras corrugadas comprimidas.
  given: {role: top, stress: tension, in_mesh: false, ribbed: false, ends_in_hook: true}
  examples:
    - {given: {hook_angle: 180}, verdict: pass}
    - {given: {hook_angle: 90}, verdict: fail}
    - {given: {hook_angle: 180, ribbed: true, stress: compression}, verdict: fail}
    - {subject: lap, given: {has_hook: true, ribbed: true}, verdict: fail}

- table: plain_factor
  title: {en: Table 37.2, es: Tabla 37.2}
  clause: "37.2"
  axes:
    - {name: n, keys: [1, 2, 3, 4]}
    - {name: concrete in kp/cm², keys: [125, 150, 175, 200, 225, 250, 300], between: previous, above: last}
  values:
    - [52, 48, 44, 40, 36, 32, 28]
    - [44, 40, 36, 32, 28, 24, 20]
    - [24, 22, 20, 18, 16, 14, 12]
    - [12, 11, 10, 9, 8, 7, 6]

# The last column, for 5000, also serves steel of 500 MPa. Its m1 for H-175 is printed as 28, which breaks its row and its column.
- table: ribbed_factor
  title: {en: Table 37.3, es: Tabla 37.3}
  clause: "37.3"
  axes:
    - {name: m, keys: [1, 2, 3, 4]}
    - {name: steel in kp/cm², keys: [4200, 4600, 5100], between: next, below: first}
    - {name: concrete in kp/cm², keys: [125, 150, 175, 200, 225, 250, 300], between: previous, above: last}
  values:
    - [[25, 23, 21, 20, 19, 18, 17], [28, 25, 23, 22, 21, 20, 19], [null, 28, 26, 24, 23, 21, 20]]
    - [[20, 18, 16, 15, 14, 13, 12], [21, 19, 18, 17, 16, 15, 14], [null, 21, 19, 18, 17, 16, 15]]
    - [[15, 14, 12, 12, 11, 11, 10], [17, 15, 14, 13, 13, 12, 11], [null, 17, 15, 14, 14, 13, 12]]
    - [[10, 10, 9, 8, 8, 7, 7], [11, 10, 10, 9, 9, 8, 8], [null, 11, 10, 10, 9, 9, 8]]

- {quantity: concrete_kp, title: {en: Strength of the concrete, es: Resistencia del hormigón}, unit: kp/cm², formula: round(fck / 0.0980665)}
- {quantity: steel_kp, title: {en: Strength of the steel, es: Límite elástico del acero}, unit: kp/cm², formula: 10 * round(fyk / 0.980665)}
- {quantity: in_position_one, clause: "37.1"}

- quantity: position_floor
  title: {en: Least length for the bar's position, es: Longitud mínima por la posición de la barra}
  clause: "37.3"
  unit: mm
  formula: (20 if in_position_one else 30) * diameter

# The figures that tie each column of the tables to its case are lost, so the smallest and the largest bound the length.
- quantity: shortest_basic
  title: {en: "Basic length, with the smallest factor", es: "Longitud básica, con el menor coeficiente"}
  clause: "37.2, 37.3"
  unit: mm
  cases:
    - {when: not ribbed, then: "(1 if in_tension_here else 0.6) * plain_factor(4, concrete_kp) * diameter"}
    - {when: "not known(ribbed_factor(4, steel_kp, concrete_kp))", then: 20 * diameter}
    - {when: in_tension_here, then: "max(ribbed_factor(4, steel_kp, concrete_kp) * diameter ** 2 / 10, position_floor)"}
    - {then: "ribbed_factor(2, steel_kp, concrete_kp) * diameter ** 2 / 10"}

- quantity: longest_basic
  title: {en: "Basic length, with the largest factor", es: "Longitud básica, con el mayor coeficiente"}
  clause: "37.2, 37.3"
  unit: mm
  cases:
    - {when: not ribbed, then: "(1 if in_tension_here else 0.6) * plain_factor(1, concrete_kp) * diameter"}
    - {then: "max(ribbed_factor(1 if in_tension_here else 2, steel_kp, concrete_kp) * diameter ** 2 / 10, position_floor)"}

- quantity: bend_credit
  title: {en: Taken off for a bend, es: Reducción por la patilla}
  clause: "37.3"
  unit: mm
  formula: 10 * diameter if ribbed and hook_angle >= 85 else 0

- quantity: dynamic_extra
  title: {en: Added for dynamic effects, es: Incremento por efectos dinámicos}
  clause: "37.1"
  unit: mm
  formula: 10 * diameter if dynamic else 0

- quantity: reduced_floor
  title: {en: Floor of a length that has been reduced, es: Mínimo de una longitud reducida}
  clause: "37.1, 37.3"
  unit: mm
  formula: max(10 * diameter, 150) if bend_credit > 0 or bar_use < 1 else 0

- quantity: shortest_anchorage
  title: {en: Shortest reading of the anchorage, es: Lectura más corta del anclaje}
  unit: mm
  formula: max(bar_use * shortest_basic - bend_credit, shortest_basic / 3, reduced_floor) + dynamic_extra

- quantity: longest_anchorage
  title: {en: Longest reading of the anchorage, es: Lectura más larga del anclaje}
  unit: mm
  formula: max(bar_use * longest_basic - bend_credit, longest_basic / 3, reduced_floor) + dynamic_extra

- rule: anchorage
  clause: "37.1 – 37.3"
  basis: text
  severity: critical
  title: {en: Anchorage beyond a support's face, es: Anclaje más allá de la cara del apoyo}
  subject: end
  when: (role in ('top', 'upright', 'footing', 'pile') or role == 'span' and is_longest) and not (fills_the_roof and not in_tension_here)
  require: (projected_length if ends_in_hook else length) >= shortest_anchorage
  unit: mm
  tolerance: true
  review:
    - after: pass
      when: not known(longest_anchorage) or (projected_length if ends_in_hook else length - bend_credit) + tolerance < longest_anchorage
      why:
        en: The length lies between those of the table's smallest and largest factors, and the figure that says which applies is lost.
        es: La longitud queda entre las del menor y el mayor coeficiente de la tabla, y se ha perdido la figura que dice cuál se aplica.
    - when: role in ('footing', 'pile') or role == 'span' and is_cantilever
      why:
        en: The toe, the cap or the cantilever is too short to develop its bars fully. The design must need less of them.
        es: El vuelo o el encepado es demasiado corto para anclar sus barras por completo. El cálculo debe necesitar menos de ellas.
  remedy: {en: "The bars need at least {limit} beyond the face.", es: "Las barras necesitan al menos {limit} más allá de la cara."}
  given: {role: top, fills_the_roof: false, stress: tension, fck: 19.6133, fyk: 411.88, diameter: 25, inclination: 0, above_bottom: 50, below_top: 450, hook_angle: 0, ends_in_hook: false}
  examples:
    # From 8 × 2.5² cm to 20 × 2.5² cm.
    - {given: {length: 1250}, verdict: pass, limit: 500}
    - {given: {length: 900}, verdict: review}
    - {given: {length: 700, above_bottom: 450, below_top: 50}, verdict: fail, limit: 750}
    - {given: {projected_length: 200, hook_angle: 90, ends_in_hook: true, dynamic: true}, verdict: fail, limit: 500}
    - {given: {length: 900, stress: compression}, verdict: fail, limit: 937.5}
    - {given: {projected_length: 200, hook_angle: 180, ends_in_hook: true, ribbed: false}, verdict: fail, limit: 225}

- rule: lap-length
  clause: "38.2"
  basis: text
  severity: critical
  title: {en: Lap length, es: Longitud de solape}
  subject: lap
  require: length >= shortest_anchorage
  unit: mm
  review:
    - after: pass
      when: not known(longest_anchorage) or length + tolerance < longest_anchorage
      why:
        en: The lap lies between the shortest and the longest reading of the anchorage length, since the figures of article 37 are lost.
        es: El solape queda entre la lectura más corta y la más larga de la longitud de anclaje, pues se han perdido las figuras del artículo 37.
    - when: at_support and face == 'bottom'
      why:
        en: The bottom bars of two spans overlap over their support by less than a lap, which they may not need.
        es: Las barras inferiores de dos vanos se cruzan sobre el apoyo menos de un solape, que quizá no necesiten.
  remedy: {en: "The lap needs at least {limit}.", es: "El solape necesita al menos {limit}."}
  given: {stress: tension, at_support: false, fck: 19.6133, fyk: 411.88, diameter: 16, inclination: 90, hook_angle: 0}
  examples:
    - {given: {length: 520}, verdict: pass, limit: 320}
    - {given: {length: 400}, verdict: review}
    - {given: {length: 900, fyk: 600}, verdict: review}
    - {given: {length: 300}, verdict: fail, limit: 320}

- rule: lap-stagger
  clause: "38.1"
  basis: text
  severity: minor
  title: {en: Staggering of laps, es: Desplazamiento de los solapes}
  subject: lap
  require: stagger > 20 * diameter
  unit: mm
  remedy: {en: "Shift neighbouring laps so that their middles are over {limit} apart.", es: "Desplace los solapes vecinos hasta separar sus centros más de {limit}."}
  examples:
    - {given: {diameter: 16, stagger: 400}, verdict: pass}
    - {given: {diameter: 16, stagger: 0}, verdict: fail, limit: 320}
