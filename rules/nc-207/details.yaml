- {quantity: bond_length, clause: "15.4.1", formula: "diameter / 4 * fyd / (0.43 * fcd ** (2 / 3) if ribbed else 0.3 * sqrt(fcd))"}
- {quantity: tie_anchorage_given, formula: straight_length}
- {quantity: tie_anchorage_needed, formula: tension_anchorage}
- {quantity: tie_has_long_leg, formula: has_long_leg}
- {quantity: holds_back_earth, formula: retaining and earth_contact}
- {quantity: joint_ties_are_coded, formula: true}
- {quantity: corbel_is_coded, formula: true}
- quantity: widest_joint_spacing
  clause: "10.11.2 d"
  formula: min(12 * thinnest_bar, 40 * link_diameter if known(link_diameter) else 400, 400, least_side)

- rule: joint-ties
  clause: "10.11.2 d"
  basis: text
  examples:
    - {given: {spacing: 240, bare_length: 240}, verdict: pass, limit: 240}
    - {given: {spacing: 700, bare_length: 600}, verdict: fail, limit: 240}

- rule: corbel-anchorage
  clause: "11.15.3, 11.15.4"
  basis: text
  note:
    en: The figures that give the distance from the bearing to the bend are lost, so the tie is asked to reach the tip.
    es: Faltan las figuras que dan la distancia del apoyo al doblado, así que se pide que el tirante llegue al extremo.
  given:
    {role: corbel, share_beyond: 0, stress: tension, fck: 25, fyk: 300, diameter: 16, bundle_size: 1, inclination: 0, above_bottom: 2000,
     below_top: 1000, hook_angle: 0, ends_in_hook: false, length: 0}
  examples:
    # 16 / 4 × 250 / 2.806
    - {given: {straight_length: 360}, verdict: pass, limit: 356.4}
    - {given: {straight_length: 150}, verdict: fail, limit: 356.4}

- rule: corbel-links
  clause: "11.15.2.6, 11.15.5"
  basis: text
  unless: false
  also:
    - subject: ledge
      clause: "11.15.5"
      title: {en: Upright links of a rectangular corbel, es: Cercos verticales de una ménsula rectangular}
      when: form == 'corbel' and tip_depth > 0.95 * depth
      require: link_spacing <= min(12 * link_diameter if known(link_diameter) else 120, 150)
      unit: mm
      remedy: {en: "Put upright links of 10 mm in the corbel, at {limit} at most.", es: "Coloque cercos verticales de 10 mm en la ménsula, a {limit} como máximo."}
    - subject: ledge
      clause: "11.15.5"
      title: {en: Upright links of a rectangular corbel, es: Cercos verticales de una ménsula rectangular}
      when: form == 'corbel' and tip_depth > 0.95 * depth and known(link_diameter)
      require: link_diameter >= 10
      unit: mm
      remedy: {en: "Use upright links of {limit}.", es: "Use cercos verticales de {limit}."}
  note:
    en: The links need half the steel for bending or shear, which the rule on corbels checks with their load. With no load, a quarter of the tie is asked for.
    es: Los cercos necesitan la mitad del acero por flexión o cortante, lo que comprueba la regla de las ménsulas con su carga. Sin carga, se pide un cuarto del tirante.
  examples:
    - {given: {secondary_area: 302}, verdict: pass}
    - {given: {secondary_area: 0, projection: 250}, verdict: fail, limit: 150.75}
    - {given: {secondary_area: 302, tip_depth: 500, link_spacing: 200, link_diameter: 10}, verdict: fail, limit: 120}
    - {given: {secondary_area: 302, tip_depth: 500, link_spacing: 90, link_diameter: 8}, verdict: fail, limit: 10}

- rule: half-joint-anchorage
  given: {role: nib, share_beyond: 0, diameter: 16, drop: 330, fck: 25, fyk: 300}
  examples:
    - {given: {length: 700}, verdict: pass, limit: 579.5}
    - {given: {length: 400}, verdict: review}

- rule: flange-spread
  clause: "13.3.3.4"
  basis: text
  severity: minor
  title: {en: Tension steel spread over a flange, es: Reparto del acero de tracción en el ala}
  subject: support
  reinforced_only: true
  when: known(flange_area)
  require: flange_area > 0
  unit: mm²
  review:
    - why:
        en: The flange is in tension over this support, and has no bars along the beam. It needs some if the design counts on it as a T.
        es: El ala está traccionada sobre este apoyo, y no tiene barras en la dirección de la viga. Las necesita si el cálculo la toma como viga T.
  remedy:
    en: Spread part of the top steel over the flange, across a tenth of the span.
    es: Reparta parte del acero superior en el ala, en un ancho de un décimo de la luz.
  examples:
    - {given: {flange_area: 157}, verdict: pass}
    - {given: {flange_area: 0}, verdict: review}

- rule: stirrup-depth
  clause: "15.9.1, 15.9.2"
  basis: text
  severity: major
  title: {en: Stirrups that reach both faces, es: Estribos que llegan a las dos caras}
  subject: link_gap
  when: known(link_cover) and legs > 0
  require: link_cover <= max(100, 0.2 * depth)
  unit: mm
  review:
    - why:
        en: The stirrups stop further from the top or the bottom than cover and other bars explain. They must come as near to both as they can.
        es: Los estribos quedan más lejos de la cara superior o la inferior de lo que explican el recubrimiento y otras barras. Deben acercarse a ambas todo lo posible.
  remedy: {en: Make the stirrups as deep as the cover allows., es: Dé a los estribos toda la altura que permita el recubrimiento.}
  note:
    en: Stirrups with no hooks are under the rule on links that enclose the bars.
    es: Los estribos sin ganchos se tratan en la regla de los cercos que abrazan las barras.
  given: {depth: 500, legs: 2}
  examples:
    - {given: {link_cover: 35}, verdict: pass}
    - {given: {link_cover: 180}, verdict: review}

- input: compression_steel
  since: 3
  title: {en: The design counts on a beam's bars in compression, es: El cálculo cuenta con la armadura comprimida de la viga}
  aliases: [armadura comprimida]
  clause: "11.10 g"
  type: yes-no
  default: false
