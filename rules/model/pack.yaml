format: 3
pack: model
title: {en: Rules on the model itself, es: Reglas sobre el propio modelo}
version: "1"
presumptions:
  - en: >-
      With no design forces, the bottom is in tension along a span and under a footing, and the top at every
      monolithic support and along a cantilever. A beam or slab with no support in the model is simply supported.
      The inputs tension_face and support override this.
    es: >-
      Sin esfuerzos de cálculo, la cara inferior está traccionada en los vanos y bajo los cimientos, y la superior en
      cada apoyo monolítico y en los voladizos. Una viga o losa sin apoyos en el modelo se toma simplemente apoyada.
      Los datos tension_face y support lo cambian.
  - en: >-
      With no design forces, top bars are needed over a fifth of the span beside a continuous support, and loads are
      spread. Masonry and steel are simple supports. Junctions and disturbed regions are held to good practice where
      the code has no clause on them; their strength is not worked out.
    es: >-
      Sin esfuerzos de cálculo, se necesitan barras superiores en un quinto del vano junto a un apoyo continuo, y las
      cargas son repartidas. La fábrica y el acero son apoyos simples. Los encuentros y las regiones de discontinuidad
      se juzgan por la buena práctica donde la norma no los trata; no se calcula su resistencia.
  - en: >-
      Columns, piles and walls are compression members. Whether their laps and anchorages are in tension is unknown
      unless bar_stress is given, so both cases are tried.
    es: >-
      Las columnas, los pilotes y los muros son elementos comprimidos. No se sabe si sus solapes y anclajes están
      traccionados salvo que se dé bar_stress, así que se prueban los dos casos.
  - en: >-
      Cover is measured to the free surface of all the concrete together. Blinding, screed and fill give none.
    es: >-
      El recubrimiento se mide a la superficie libre de todo el hormigón en conjunto. El hormigón de limpieza, los
      recrecidos y los rellenos no cuentan.
