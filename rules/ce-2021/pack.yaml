format: 3
pack: ce-2021
title:
  en: Código Estructural, Royal Decree 470/2021 (Spain)
  es: Código Estructural, Real Decreto 470/2021 (España)
version: "1"
status: in-force
status_note:
  en: A19 is its Anejo 19. The correction of errors of 2024 was not read.
  es: A19 es su Anejo 19. No se ha leído la corrección de errores de 2024.
extends: en-1992
clause_prefix: A19
includes: [spanish]
unchecked:
  - {clause: "A19 9.8.5 (3)", why: not-covered, title: {en: "Deep foundations, which Anejo 19 leaves out", es: "Cimentaciones profundas, que el Anejo 19 no trata"}}
  - {clause: "44.2.1.1", why: not-covered, title: {en: Mesh within a cover of over 50 mm, es: Malla de reparto en recubrimientos de más de 50 mm}}
  - {clause: "49.5.1.3, 49.5.2.3", why: not-covered, title: {en: "Staggering of the bars of a bundle, and laps in bundles of four", es: "Desfase de las barras de un grupo, y solapes en grupos de cuatro"}}
  - {clause: "43.2.1, 43.4.2", why: not-in-a-model, title: {en: The mix and the spacers, es: Dosificación y separadores}}
