- quantity: hook_180_mandrel
  title: {en: Mandrel of a 180° hook, es: Mandril de un gancho de 180°}
  clause: "18.4.1"
  unit: mm
  cases:
    - {when: fyk < 280, then: 5 * diameter}
    - {when: fyk < 320 and diameter <= 16, then: 5 * diameter}
    - {when: fyk < 320 and diameter > 16, then: 8 * diameter}

- quantity: least_mandrel
  title: {en: Least mandrel, es: Mandril mínimo}
  clause: "18.4.1, 18.4.2"
  unit: mm
  cases:
    - {when: fyk >= 380, then: 8 * diameter}
    - {when: angle >= 160, then: hook_180_mandrel}
    - {when: angle < 160, then: 0.75 * hook_180_mandrel}

- rule: hook-mandrel
  clause: "18.4.1, 18.4.2"
  basis: text
  severity: major
  title: {en: Mandrel of hooks and link corners, es: Mandril de ganchos y esquinas de cercos}
  subject: bend
  when: is_link or angle > 65
  require: bend_diameter >= least_mandrel
  unit: mm
  tolerance: true
  review:
    - after: either
      when: 320 <= fyk < 380
      why:
        en: The code gives no mandrel for steel from 320 to 380 MPa.
        es: La norma no da mandril para aceros de 320 a 380 MPa.
  remedy:
    en: Bend the bars on a mandrel of {limit}.
    es: Doble las barras con un mandril de {limit}.
  note:
    en: The bounds of Table 18.4.1 are misprinted; those of the paragraph above it, 280 to 320 MPa, are used.
    es: Los límites de la tabla 18.4.1 están mal impresos; se usan los del párrafo anterior, de 280 a 320 MPa.
  given: {is_link: true, angle: 135, diameter: 10, fyk: 300}
  examples:
    - {given: {mandrel: 40}, verdict: pass, limit: 37.5}
    - {given: {mandrel: 25}, verdict: fail, limit: 37.5}
    - {given: {mandrel: 40, angle: 180}, verdict: fail, limit: 50}
    - {given: {mandrel: 80, is_link: false, angle: 90, diameter: 20}, verdict: fail, limit: 120}
    - {given: {mandrel: 80, is_link: false, angle: 90, diameter: 20, fyk: 240}, verdict: pass, limit: 75}
    - {given: {mandrel: 40, fyk: 420}, verdict: fail, limit: 80}
    - {given: {mandrel: 40, fyk: 350}, verdict: review}
    - {given: {mandrel: null}, verdict: needs-data, missing: [bend_mandrel]}
    - {given: {mandrel: null, bend_mandrel: 4}, verdict: pass, measured: 40}
    - {given: {mandrel: 40, is_link: false, angle: 45}, verdict: none}

- rule: hook-tail
  clause: "18.4.1, 18.4.2"
  basis: text
  severity: major
  title: {en: Straight tail of hooks, es: Prolongación recta de los ganchos}
  subject: bend
  when: is_last and angle > 65
  require: straight_tail >= (max(50, 4 * diameter) if angle >= 160 else 8 * diameter)
  unit: mm
  tolerance: true
  remedy:
    en: Lengthen the tails to {limit} beyond the bend.
    es: Alargue las prolongaciones a {limit} tras el doblado.
  given: {is_last: true, is_sharp: false, angle: 135, diameter: 10}
  examples:
    - {given: {tail: 85}, verdict: pass, limit: 80}
    - {given: {tail: 60}, verdict: fail, limit: 80}
    - {given: {tail: 45, angle: 180}, verdict: fail, limit: 50}
    - {given: {tail: 70, angle: 180, diameter: 20}, verdict: fail, limit: 80}
    # A sharp corner on a 40 mm mandrel gives up (40 + 10) / 2 of its leg.
    - {given: {tail: 100, angle: 90, is_sharp: true, mandrel: 40}, verdict: fail, measured: 75}
    - {given: {is_last: false}, verdict: none}
