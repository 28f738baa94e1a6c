# What is measured. docs/facts.md is generated from this file.
shared:
  every:
    kind: {choices: [beam, column, pile, slab, wall, footing, none], en: kind of member, es: tipo de elemento}
    in_foundation: {type: yes-no, en: "the member is a footing, a pile or a ground beam", es: "el elemento es un cimiento, un pilote o una viga de cimentación"}
  bar:
    diameter: {unit: mm, en: nominal diameter of the bar, es: diámetro nominal de la barra}
    is_link: {type: yes-no, en: "the bar is a stirrup, a tie, a hoop or a spiral", es: "la barra es un estribo, un cerco o una espiral"}
    in_mesh: {type: yes-no, en: the bar is a wire of a welded mesh, es: la barra es un alambre de una malla electrosoldada}
    bundle_size: {en: bars in its bundle, es: barras de su grupo}
    bundle_diameter: {unit: mm, en: diameter of one bar with the area of its bundle, es: diámetro equivalente de su grupo}
  bond:
    inclination: {unit: °, en: slope of the bar from the horizontal, es: inclinación de la barra sobre la horizontal}
    above_bottom: {unit: mm, en: height of the bar above the member's bottom, es: altura de la barra sobre el fondo del elemento}
    below_top: {unit: mm, en: depth of the bar below the member's top, es: profundidad de la barra bajo la cara superior}
    stress: {choices: [tension, compression, unknown], en: stress presumed in the bar, es: esfuerzo supuesto en la barra}
  flexure:
    in_tension: {type: yes-no, en: the face is presumed to be in tension, es: la cara se supone traccionada}
    is_peak: {type: yes-no, en: "at mid-span, or at the face of a support", es: en el centro del vano o en la cara de un apoyo}
    shape: {choices: [rectangle, flanged, round, other], en: shape of the section, es: forma de la sección}
    depth: {unit: mm, measured: true, en: overall depth, es: peralto total}
    effective_depth: {unit: mm, measured: true, en: effective depth (0.9 of the depth where the face has no steel), es: "peralto efectivo (0,9 del total si la cara no tiene acero)"}
    web_width: {unit: mm, measured: true, en: width of the web, es: ancho del alma}
    tension_width: {unit: mm, en: width of the concrete round the face's steel, es: ancho del hormigón que rodea al acero de la cara}
    concrete_area: {unit: mm², en: gross area of concrete, es: área bruta de hormigón}
    steel_depth: {unit: mm, en: from the face to the centroid of its steel, es: de la cara al centroide de su acero}
    outer_depth: {unit: mm, en: from the face to the axis of the nearest bar or bundle, es: de la cara al eje de la barra o grupo más cercano}
    diameter: {unit: mm, en: thickest of the face's bars, es: barra más gruesa de la cara}
    bundle_size: {en: most bars in one bundle, es: máximo de barras en un grupo}
    flange_in_tension: {type: yes-no, en: a flange or a slab lies beside the face's steel, es: hay un ala o una losa junto al acero de la cara}
    tension_zone_area: {unit: mm², en: concrete between the centroid and the face, es: hormigón entre el centroide y la cara}

subjects:
  model:
    about: The whole model, in one row.
    counts: {en: model, es: modelo}
    facts:
      bar_count: {en: bars read, es: barras leídas}
      member_count: {en: concrete members, es: elementos de hormigón}
  unread:
    about: An element that could not be read.
    counts: {en: elements, es: objetos}
    facts:
      is_concrete: {type: yes-no, en: "it is concrete, not steel", es: "es hormigón, no acero"}
  member:
    about: A concrete member.
    counts: {en: members, es: elementos}
    facts:
      has_bars: {type: yes-no, en: it has bars of its own, es: tiene barras propias}
      bare_length: {unit: mm, measured: true, en: how far its concrete goes on beyond its steel, es: longitud de hormigón más allá de su acero}
      can_section: {type: yes-no, en: its shape and its mats allow sections, es: su forma y su armado permiten cortar secciones}
      is_true_shape: {type: yes-no, en: its solid is the concrete's true shape, es: su sólido es la forma real del hormigón}
  bar:
    about: A physical bar.
    counts: {en: bars, es: barras}
    shares: [bar]
    facts:
      length: {unit: mm, measured: true, en: length along the axis, es: longitud por el eje}
      length_outside: {unit: mm, measured: true, en: length outside the concrete, es: longitud fuera del hormigón}
      model_has_concrete: {type: yes-no, en: the model has any concrete, es: el modelo tiene hormigón}
      concrete_is_unread: {type: yes-no, en: some concrete could not be read, es: parte del hormigón no se pudo leer}
  cover:
    about: >-
      A bar and a face of the concrete's free surface within 150 mm of it. A deeper bar has one row, at 150 mm.
      `kind` is that of the member whose face it is.
    counts: {en: bars, es: barras}
    shares: [bar]
    facts:
      cover: {unit: mm, measured: true, en: clear distance from the bar to the surface, es: distancia libre de la barra a la superficie}
      face: {choices: [top, bottom, side], en: which way the surface looks, es: orientación de la superficie}
  pair:
    about: >-
      A bar and its nearest parallel neighbour, in its layer or in the next. Laps, bundles and crossings are left out.
      A bar with no neighbour within 150 mm has one row, at 150 mm.
    counts: {en: bars, es: barras}
    shares: [bar]
    facts:
      gap: {unit: mm, measured: true, en: clear distance between the bars, es: distancia libre entre las barras}
      relation: {choices: [layer, stacked], en: in one layer or in two, es: en una camada o en dos}
      diameter: {unit: mm, en: thicker of the two bars, es: la más gruesa de las dos barras}
      bundle_diameter: {unit: mm, en: "thicker of the two bars, a bundle counting as one", es: "la más gruesa de las dos, con cada grupo como una barra"}
  bend:
    about: A bend in a bar. Hoops, spirals and arcs with a radius over 20 diameters are curved bars, not bends.
    counts: {en: bars, es: barras}
    shares: [bar]
    facts:
      angle: {unit: °, en: angle turned, es: ángulo de doblado}
      is_sharp: {type: yes-no, en: it is drawn as a sharp corner, es: está dibujado como esquina viva}
      mandrel: {unit: mm, measured: true, en: "inside diameter of the bend; at a sharp corner, the stated one if any", es: "diámetro interior del doblado; en esquina viva, el declarado si lo hay"}
      is_last: {type: yes-no, en: it is the last bend before an end, es: es el último doblado antes de un extremo}
      is_hook: {type: yes-no, en: "it is a last bend of 60° or more, with a tail of at most 25 diameters", es: "es un último doblado de 60° o más, con prolongación de hasta 25 diámetros"}
      tail: {unit: mm, measured: true, en: "straight length from the bend, or the sharp corner, to the end", es: "tramo recto desde el doblado, o la esquina viva, hasta el extremo"}
  lap:
    about: Two bars within 150 mm of each other, at the same face, whose ends pass each other.
    counts: {en: laps, es: solapes}
    shares: [bar, bond]
    facts:
      length: {unit: mm, measured: true, en: "length of the lap, hooks left out", es: "longitud del solape, sin los ganchos"}
      diameter: {unit: mm, en: thicker of the two bars, es: la más gruesa de las dos barras}
      thinner_diameter: {unit: mm, en: thinner of the two bars, es: la más fina de las dos barras}
      gap: {unit: mm, measured: true, en: clear distance between the two bars, es: distancia libre entre las dos barras}
      in_contact: {type: yes-no, en: the two bars touch, es: las dos barras se tocan}
      face: {choices: [top, bottom], en: nearer face, es: cara más cercana}
      at_support: {type: yes-no, en: its middle is over a support, es: su centro está sobre un apoyo}
      is_distribution: {type: yes-no, en: the bars run across the span, es: las barras son de distribución}
      lapped_share: {unit: "%", en: "share lapped at one section: of the face's steel, or of all a column's", es: "porcentaje solapado en una sección: del acero de la cara, o de todo el de una columna"}
      nearest_lap: {unit: mm, measured: true, en: clear distance across to the nearest lap at that section, es: distancia libre transversal al solape más próximo de esa sección}
      stagger: {unit: mm, measured: true, en: distance along the bars between its middle and a neighbouring lap's, es: distancia longitudinal entre su centro y el de un solape vecino}
      hook_angle: {unit: °, en: "lesser angle of the two hooks; 0 if either end is straight", es: "menor ángulo de los dos ganchos; 0 si algún extremo es recto"}
      has_hook: {type: yes-no, en: either end is hooked, es: algún extremo tiene gancho}
  section:
    about: >-
      A cut across a beam, a column or a pile, wherever the steel or the concrete changes.
      A beam has a row for each face that is presumed to be in tension; a column has one row, with `face` "all".
    counts: {en: zones, es: zonas}
    shares: [flexure]
    facts:
      face: {choices: [top, bottom, all], en: face, es: cara}
      steel_area: {unit: mm², en: "the face's steel, lapped bars counted once", es: "acero de la cara, con los solapes contados una vez"}
      total_area: {unit: mm², en: "all the longitudinal steel, lapped bars counted once", es: "todo el acero longitudinal, con los solapes contados una vez"}
      area_with_laps: {unit: mm², en: "all the longitudinal steel, lapped bars counted twice", es: "todo el acero longitudinal, con los solapes contados dos veces"}
  strip:
    about: >-
      A strip a metre wide across the bars of one direction in a slab, a wall or a footing.
      It has a row for each face, and one for both together. A wall's two faces are "top" and "bottom".
    counts: {en: mats, es: parrillas}
    shares: [flexure]
    facts:
      face: {choices: [top, bottom, both], en: face, es: cara}
      direction: {choices: [main, secondary, vertical, horizontal], en: "the bars' direction: along or across a span, or in a wall", es: "dirección de las barras: principal, de distribución o en un muro"}
      is_two_way: {type: yes-no, en: it spans both ways, es: trabaja en dos direcciones}
      steel_area: {unit: mm²/m, en: "the face's steel, lapped bars counted once", es: "acero de la cara, con los solapes contados una vez"}
      total_area: {unit: mm²/m, en: the steel of both faces, es: acero de las dos caras}
      spacing: {unit: mm, measured: true, en: widest spacing of the face's bars, es: mayor separación de las barras de la cara}
