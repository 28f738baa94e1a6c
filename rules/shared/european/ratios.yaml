- rule: flexure-min
  severity: critical
  title: {en: Least tension steel in bending, es: Cuantía mínima de tracción en flexión}
  subject: section
  reinforced_only: true
  when: in_tension and not tension_member
  require: steel_area >= least_tension_area
  unit: mm²
  also:
    - subject: strip
      when: in_tension or is_earth_face
      require: steel_area >= least_tension_area
      unit: mm²/m
      review:
        - when: kind == 'footing' and face == 'top' and tension_face == 'auto'
          why:
            en: Between the columns or walls that it carries, a footing is usually in tension at the top. The forces would settle it.
            es: Entre los pilares o muros que soporta, un cimiento suele tener traccionada la cara superior. Los esfuerzos lo aclararían.
        - when: kind == 'footing' and steel_area > 0
          why:
            en: The steel is less than a slab's minimum. The code does not say that a footing needs that, and a rigid one may not.
            es: El acero no llega al mínimo de una losa. La norma no dice que un cimiento lo necesite, y uno rígido puede no necesitarlo.
  remedy: {en: "Provide {limit} on this face.", es: "Disponga {limit} en esta cara."}
  relief:
    en: Where the design takes a support as simple, say so with the input support.
    es: Si el cálculo toma un apoyo como simple, indíquelo con el dato support.

- rule: column-max
  severity: major
  title: {en: Most steel in a compression member, es: Cuantía máxima en elementos comprimidos}
  subject: section
  unit: mm²
  remedy: {en: "Keep the steel within {limit}, or enlarge the member.", es: "No pase de {limit} de acero, o agrande el elemento."}

- rule: spacing-max
  severity: major
  title: {en: Widest spacing of bars, es: Separación máxima de las barras}
  subject: strip
  reinforced_only: true
  when: face != 'both' and steel_area > 0 and (in_tension or face == 'bottom' or kind == 'wall' or spacing < 1000 and direction != 'secondary')
  require: spacing <= widest_spacing
  unit: mm
  remedy: {en: "Space the bars at {limit} at most.", es: "Separe las barras {limit} como máximo."}

- rule: skin-area
  severity: major
  title: {en: Side bars in beams, es: Armadura de piel en vigas}
  subject: section

- rule: footing-bars
  title: {en: Diameter of a foundation's bars, es: Diámetro de las barras de un cimiento}
  subject: strip
  reinforced_only: true
  when: kind == 'footing' and in_tension and steel_area > 0
  require: thinnest_bar >= least_footing_bar
  unit: mm
  also:
    - subject: section
      when: kind == 'beam' and in_foundation and steel_area > 0
      require: thinnest_bar >= least_footing_bar
      unit: mm
  remedy: {en: "Use bars of at least {limit}.", es: "Use barras de al menos {limit}."}
