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
