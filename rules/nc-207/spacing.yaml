- rule: clear-spacing
  clause: "18.2.1"
  basis: text
  severity: major
  title: {en: Clear distance between bars in a layer, es: Distancia libre entre barras de una camada}
  subject: pair
  when: relation == 'layer'
  require: gap >= max(20, bundle_diameter, 1.25 * aggregate)
  unit: mm
  remedy:
    en: Leave {limit} clear between the bars. Use fewer and thicker bars, a second layer or a smaller aggregate.
    es: Deje {limit} libres entre las barras. Use menos barras y más gruesas, una segunda camada o un árido menor.
  given: {relation: layer, bundle_diameter: 16, aggregate: 19}
  examples:
    - {given: {gap: 44}, verdict: pass, limit: 23.75}
    - {given: {gap: 20}, verdict: fail, limit: 23.75}
    - {given: {gap: 28, bundle_diameter: 32}, verdict: fail, limit: 32}
    - {given: {gap: 18, aggregate: 10}, verdict: fail, limit: 20}
    - {given: {gap: 30, aggregate: null}, verdict: needs-data, missing: [aggregate]}
    - {given: {gap: 10, relation: stacked}, verdict: none}

- rule: layer-spacing
  clause: "18.2.2"
  basis: text
  severity: major
  title: {en: Clear distance between layers, es: Distancia libre entre camadas}
  subject: pair
  when: relation == 'stacked'
  require: gap >= max(20, bundle_diameter, aggregate)
  unit: mm
  remedy:
    en: Leave {limit} clear between the layers.
    es: Deje {limit} libres entre las camadas.
  given: {relation: stacked, bundle_diameter: 16, aggregate: 19}
  examples:
    - {given: {gap: 20}, verdict: pass, limit: 20}
    - {given: {gap: 15}, verdict: fail, limit: 20}
    - {given: {gap: 20, aggregate: 25}, verdict: fail, limit: 25}
    - {given: {gap: 25, bundle_diameter: 32}, verdict: fail, limit: 32}

- rule: layer-alignment
  clause: "18.2.2"
  basis: text
  severity: minor
  title: {en: Bars of one layer stand over those of the next, es: Alineación vertical de las camadas}
  subject: section
  when: known(layer_offset)
  require: layer_offset <= diameter / 2
  unit: mm
  remedy:
    en: Place the inner layer's bars in line with the outer layer's, so that concrete can pass between them.
    es: Coloque las barras de la camada interior en la vertical de las de la exterior, para que pase el hormigón.
  note:
    en: The code asks for exact alignment. Half a diameter is allowed, since a link's bend pushes the corner bars in.
    es: La norma pide alineación exacta. Se admite medio diámetro, pues el doblado del cerco desplaza las barras de esquina.
  given: {diameter: 16}
  examples:
    - {given: {layer_offset: 5}, verdict: pass}
    - {given: {layer_offset: 30}, verdict: fail, limit: 8}

- rule: bundle
  clause: "18.2.3"
  basis: text
  severity: major
  title: {en: Bars in a bundle, es: Barras de un grupo}
  subject: bar
  when: bundle_size > 1
  require: bundle_size <= (3 if bundle_is_triangle and bundle_thickest <= 25 else 2)
  remedy:
    en: Bundle two bars at most, or three of up to 25 mm as a triangle.
    es: Agrupe dos barras como máximo, o tres de hasta 25 mm en triángulo.
  given: {bundle_is_triangle: false, bundle_thickest: 20}
  examples:
    - {given: {bundle_size: 2}, verdict: pass}
    - {given: {bundle_size: 3}, verdict: fail, limit: 2}
    - {given: {bundle_size: 3, bundle_is_triangle: true}, verdict: pass}
    - {given: {bundle_size: 3, bundle_is_triangle: true, bundle_thickest: 32}, verdict: fail}
    - {given: {bundle_size: 4, bundle_is_triangle: true}, verdict: fail, limit: 3}
