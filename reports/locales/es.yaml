# Spanish for each English phrase in auditor/ and reports/templates/.
"  Missing inputs: {names}. Give them with --set NAME=VALUE or in a project file.":
  "  Faltan datos: {names}. Délos con --set NOMBRE=VALOR o en un archivo de proyecto."
"  Notes on the model and the inputs: {count}. See the report.":
  "  Notas sobre el modelo y los datos: {count}. Vea el informe."
"  require  {formula}": "  exige    {formula}"
"  review   {formula}": "  revisar  {formula}"
"  unless   {formula}": "  salvo    {formula}"
"  when     {formula}": "  cuando   {formula}"
"  … and {count} more in the report": "  … y {count} más en el informe"
"'{key}' is given twice.": "'{key}' aparece dos veces."
"'{key}' is missing.": "Falta '{key}'."
"'{key}' is not a known key. {hint}": "'{key}' no es una clave conocida. {hint}"
"'{key}' takes one value.": "'{key}' admite un solo valor."
"'{name}' cannot take {count} values.": "'{name}' no admite {count} valores."
"'{name}' is not a fact of {subject}. {hint}": "'{name}' no es una medida de {subject}. {hint}"
"'{name}' is not a function or a table.": "'{name}' no es una función ni una tabla."
"'{name}' is not a known name. {hint}": "'{name}' no es un nombre conocido. {hint}"
"'{name}' is the name of a fact or a function. Choose another.":
  "'{name}' es el nombre de una medida o de una función. Elija otro."
"'{selector}' is not a valid selection. Examples: IfcFooting; IfcBeam, Name=B1; location=\"Level 1\".":
  "'{selector}' no es una selección válida. Ejemplos: IfcFooting; IfcBeam, Name=B1; location=\"Nivel 1\"."
"'{selector}' selects no member of the model.": "'{selector}' no selecciona ningún elemento del modelo."
"'{source}' is not a valid expression.": "'{source}' no es una expresión válida."
"'{source}' is not allowed in a rule.": "'{source}' no se permite en una regla."
"'{source}' is of type {found}, where {wanted} is needed.":
  "'{source}' es de tipo {found}, y aquí hace falta {wanted}."
"'{text}' is not a face. Use top, bottom, side, +x, -x, +y, -y or an angle such as 30°.":
  "'{text}' no es una cara. Use superior, inferior, lateral, +x, -x, +y, -y o un ángulo como 30°."
"'{text}' is not a value of {name}. Use one of: {valid}.":
  "'{text}' no es un valor de {name}. Use uno de estos: {valid}."
"'{unit}' is not a unit of {name}. {hint}": "'{unit}' no es una unidad de {name}. {hint}"
"'{word}' is not a value of {name}. {hint}": "'{word}' no es un valor de {name}. {hint}"
", cantilever": ", voladizo"
", clear height {number}": ", altura libre {number}"
", span {number}": ", vano {number}"
"a check of the model itself": "comprobación del propio modelo"
"A model cannot show them": "Un modelo no puede mostrarlos"
"A name is expected before the colon.": "Falta un nombre antes de los dos puntos."
"A remedy may hold only {{measured}} and {{limit}} in braces.":
  "Una corrección solo admite {{measured}} y {{limit}} entre llaves."
"A second document starts here. Remove the '---'.": "Aquí empieza un segundo documento. Quite el '---'."
"A value here would also replace these. To keep them, use an override.":
  "Un valor aquí también sustituiría a estos. Para conservarlos, use una excepción."
"A value may not start with '!' or '*'. Put it in quotes.":
  "Un valor no puede empezar por '!' ni por '*'. Póngalo entre comillas."
"advisory": "recomendación"
"along {axis}": "según {axis}"
"An override needs 'select' or 'faces', and at least one input.":
  "Una excepción necesita 'select' o 'faces', y al menos un dato."
"assumed": "supuesto"
"Assumed unless you say otherwise": "Supuesto salvo que indique otra cosa"
"at {angle}° to X": "a {angle}° de X"
"Bars": "Barras"
"bars": "barras"
"Bars drawn {drawn} mm thick state {stated} mm in {source}; {chosen} mm is used.":
  "Hay barras dibujadas con {drawn} mm de grosor que declaran {stated} mm en {source}; se usa {chosen} mm."
"beams": "vigas"
"Bent °": "Doblado °"
"both faces": "ambas caras"
"bottom face": "cara inferior"
"bottom steel at the supports{where}": "acero inferior en los apoyos{where}"
"bottom steel {direction} at the supports": "acero inferior {direction} en los apoyos"
"bottom steel{where}": "acero inferior{where}"
"Calculation": "Cálculo"
"Calculation and places": "Cálculo y ubicaciones"
"Check its spelling.": "Revise cómo está escrito."
"Check the value and its unit.": "Revise el valor y su unidad."
"Clause": "Apartado"
"Code": "Norma"
"columns": "columnas"
"command line": "línea de órdenes"
"Computed:": "Calculado:"
"Conforms": "Conforme"
"Contents": "Contenido"
"Counted": "Se cuentan"
"critical": "crítica"
"Date": "Fecha"
"default {value}": "por defecto {value}"
"Did you mean '{name}'?": "¿Quiso decir '{name}'?"
"Does not conform": "No conforme"
"Each entry starts with '- rule:', '- quantity:', '- table:' or '- input:'.":
  "Cada entrada empieza por '- rule:', '- quantity:', '- table:' o '- input:'."
"face towards {axis}": "cara hacia {axis}"
"fail": "no cumple"
"Fill in what you know. What is left empty is tried with all its usual values.":
  "Rellene lo que sepa. Lo que quede vacío se prueba con todos sus valores habituales."
"Finding": "Hallazgo"
"Findings that wait for it": "Hallazgos que dependen de él"
"footings": "cimientos"
"For each {subject}:": "Para cada {subject}:"
"For review by an engineer": "Para revisión de un ingeniero"
"Give the number alone.": "Escriba solo el número."
"GlobalIds used more than once: {count}. Every such element is read.":
  "GlobalId repetidos: {count}. Se leen todos los objetos que los llevan."
"If it is not acceptable": "Si no es aceptable"
"if not given, tried with {values}": "si no se da, se prueba con {values}"
"If you mean {value} {unit} ({converted} {own}), write the unit.":
  "Si quiere decir {value} {unit} ({converted} {own}), escriba la unidad."
"if {formula}": "si {formula}"
"ifcXML is not read. Export the model as .ifc or .ifczip.":
  "ifcXML no se lee. Exporte el modelo como .ifc o .ifczip."
"Incomplete": "Incompleta"
"Input": "Dato"
"Inputs": "Datos"
"Inputs and assumptions": "Datos e hipótesis"
"Inputs:": "Datos:"
"Install MSYS2 from msys2.org, and run 'pacman -S mingw-w64-ucrt-x86_64-pango' in its UCRT64 shell.":
  "Instale MSYS2 desde msys2.org y ejecute 'pacman -S mingw-w64-ucrt-x86_64-pango' en su consola UCRT64."
"is not met": "no se cumple"
"It cannot be written: {cause}. If it is open in another program, close it.":
  "No se puede escribir: {cause}. Si está abierto en otro programa, ciérrelo."
"It has an axis but no diameter.": "Tiene eje pero no diámetro."
"It has no geometry.": "No tiene geometría."
"It has no length.": "No tiene longitud."
"It holds more than {limit} bars. Audit it in parts.": "Contiene más de {limit} barras. Audítelo por partes."
"It is nested more than {limit} deep.": "Tiene más de {limit} niveles de anidamiento."
"It is one solid of several materials, and not all of it is concrete.":
  "Es un solo sólido de varios materiales, y no todo es hormigón."
"It is shorter than it is thick, or kilometres long.": "Es más corta que gruesa, o mide kilómetros."
"It is stretched more one way than another.": "Está estirada más en una dirección que en otra."
"It is the same model as {other}. Give it once.": "Es el mismo modelo que {other}. Délo una sola vez."
"It is {diameter} mm thick, which no bar is.": "Tiene {diameter} mm de grosor, que no es el de una barra."
"Its axis is an {kind}; only lines and arcs are read.": "Su eje es un {kind}; solo se leen rectas y arcos."
"Its coordinates are not a place on Earth.": "Sus coordenadas no son un lugar de la Tierra."
"Its geometry is incomplete or malformed.": "Su geometría está incompleta o mal formada."
"Its geometry is nested more than {limit} deep, or in itself.":
  "Su geometría tiene más de {limit} niveles de anidamiento, o se contiene a sí misma."
"Its header names no IFC schema.": "Su cabecera no indica ningún esquema IFC."
"Its lists are nested more than {limit} deep.": "Sus listas tienen más de {limit} niveles de anidamiento."
"Its placement is missing.": "Le falta la ubicación."
"Its placement, an {kind}, cannot be resolved.": "Su ubicación, un {kind}, no se puede resolver."
"Its schema is {schema}. Export it as IFC2X3, IFC4 or IFC4X3.":
  "Su esquema es {schema}. Expórtelo como IFC2X3, IFC4 o IFC4X3."
"Its shape, an {kind}, cannot be built.": "Su forma, un {kind}, no se puede construir."
"Its shape, an {kind}, is not a round rod.": "Su forma, un {kind}, no es una barra redonda."
"Its solid cannot be built, so it gives no cover and is not checked.":
  "Su sólido no se puede construir, así que no da recubrimiento ni se comprueba."
"Its surface is not closed and cannot be mended, so its outer envelope is used.":
  "Su superficie no es cerrada y no se puede reparar, así que se usa su envolvente."
"Length mm": "Longitud mm"
"Limit": "Límite"
"Lines of the file are missing or garbled, so bars may be lost. Faults: {count}; the first: {first}":
  "Al archivo le faltan líneas o las tiene dañadas, y pueden haberse perdido barras. Fallos: {count}; el primero: {first}"
"links{where}": "cercos{where}"
"longitudinal steel{where}": "acero longitudinal{where}"
"major": "grave"
"Measured": "Medido"
"Measured:": "Medido:"
"Members": "Elementos"
"members: {count}": "elementos: {count}"
"mid-depth": "plano medio"
"minor": "leve"
"Missing inputs": "Datos que faltan"
"Model": "Modelo"
"model": "modelo"
"model: material '{text}'": "modelo: material '{text}'"
"model: property {key} '{text}'": "modelo: propiedad {key} '{text}'"
"model: type '{text}'": "modelo: tipo '{text}'"
"Name": "Nombre"
"Name of the first": "Nombre de la primera"
"needs data": "faltan datos"
"no": "no"
"No model is given.": "No se indicó ningún modelo."
"No PDF was written: the Pango library, which it needs, is missing. {install} Meanwhile, print report.html from a browser.":
  "No se escribió el PDF: falta la biblioteca Pango, que necesita. {install} Mientras tanto, imprima report.html desde un navegador."
"No.": "N.º"
"Nonconformances": "No conformidades"
"Nonconformances: {failures}. Points for review: {reviews}. Missing inputs: {missing}.":
  "No conformidades: {failures}. Puntos para revisar: {reviews}. Datos que faltan: {missing}."
"Not checked": "No comprobado"
"not confirmed against the code's text": "sin confirmar en el texto de la norma"
"not given": "no indicado"
"not given; the least favourable value": "no indicado; el valor más favorable"
"not given; the most favourable value": "no indicado; el valor más desfavorable"
"not read": "sin leer"
"Not read: {name} ({element}). {reason}": "No leído: {name} ({element}). {reason}"
"Notes on the model and the inputs": "Notas sobre el modelo y los datos"
"nothing found that it applies to": "no se encontró nada a lo que aplicarla"
"Nothing that the code requires has failed, but the audit could not decide everything.":
  "No se incumple nada de lo que exige la norma, pero la auditoría no pudo decidirlo todo."
"Other values for some members or faces": "Otros valores para algunos elementos o caras"
"otherwise": "en otro caso"
"pass": "cumple"
"piles": "pilotes"
"Prestressing is not checked.": "El pretensado no se comprueba."
"Put the value of '{key}' in quotes.": "Ponga el valor de '{key}' entre comillas."
"read in the code's own text": "leído en el texto de la norma"
"rebar-audit met a fault of its own ({error}) and wrote no report. Set REBAR_AUDIT_DEBUG=1 for the details.":
  "rebar-audit tuvo un fallo propio ({error}) y no escribió ningún informe. Defina REBAR_AUDIT_DEBUG=1 para ver los detalles."
"rebar-audit project file for {files}": "Archivo de proyecto de rebar-audit para {files}"
"Reinforcement audit": "Auditoría de armaduras"
"Remedy": "Corrección"
"Remove the # from the lines that you use. Later overrides win.":
  "Quite el # de las líneas que use. Prevalece la última excepción."
"report.html and findings.json list each of these findings.":
  "report.html y findings.json detallan cada uno de estos hallazgos."
"Required": "Se exige"
"review": "revisar"
"Rule": "Regla"
"rule pack": "paquete de reglas"
"Run 'brew install pango'.": "Ejecute 'brew install pango'."
"Run 'sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0', or your system's equivalent.":
  "Ejecute 'sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0', o el equivalente de su sistema."
"Severity": "Gravedad"
"since": "pues"
"slabs": "losas"
"Some checks pass for some values of these inputs and fail for others. Give them with --set NAME=VALUE or in a project file, and audit again.":
  "Algunas comprobaciones cumplen con unos valores de estos datos y no con otros. Délos con --set NOMBRE=VALOR o en un archivo de proyecto, y repita la auditoría."
"Source": "Procedencia"
"span {direction}": "vano {direction}"
"Start each override with '- select:' on a line of its own.":
  "Empiece cada excepción con '- select:' en su propia línea."
"Stated by the model": "Declarado por el modelo"
"steel {direction}, {face}": "acero {direction}, {face}"
"Still needed": "Falta por indicar"
"Storey": "Planta"
"Strength and the other clauses under “Not checked” are outside it.":
  "Quedan fuera la resistencia y los demás apartados de «No comprobado»."
"Summary": "Resumen"
"Tables:": "Tablas:"
"taken from secondary sources": "tomado de fuentes secundarias"
"The archive is cut off or damaged. Export or copy it again.":
  "El archivo comprimido está cortado o dañado. Expórtelo o cópielo de nuevo."
"The archive is encrypted or packed in an unknown way. Unzip it.":
  "El archivo comprimido está cifrado o usa una compresión desconocida. Descomprímalo."
"The archive must hold one .ifc file, and it holds {count}.":
  "El archivo comprimido debe contener un .ifc, y contiene {count}."
"The code gives no value for this case, or the model does not show what it needs.":
  "La norma no da valor para este caso, o el modelo no muestra lo que hace falta."
"The file cannot be read: {cause}.": "No se puede leer el archivo: {cause}."
"The file is cut off: its closing line is missing. Export or copy it again.":
  "El archivo está cortado: le falta la línea final. Expórtelo o cópielo de nuevo."
"The file is damaged: it is not valid IFC text. Export it again.":
  "El archivo está dañado: no es texto IFC válido. Expórtelo de nuevo."
"The file is damaged: its units or relations cannot be read ({cause}).":
  "El archivo está dañado: no se pueden leer sus unidades o sus relaciones ({cause})."
"The file is empty.": "El archivo está vacío."
"The file is too large to be a project or rule file.":
  "El archivo es demasiado grande para ser de proyecto o de reglas."
"The file states no unit of length; metres are assumed.":
  "El archivo no indica unidad de longitud; se suponen metros."
"The limit is missed, but it has not been confirmed against the code's own text.":
  "No se alcanza el límite, pero este no se ha confirmado en el texto de la norma."
"The model is larger than {limit} GiB. Export it in parts.":
  "El modelo ocupa más de {limit} GiB. Expórtelo por partes."
"The model meets every rule that was checked.": "El modelo cumple todas las reglas comprobadas."
"The model states {name} '{text}', which this code cannot use ({valid}); it is left unknown.":
  "El modelo declara {name} '{text}', que esta norma no admite ({valid}); se deja como desconocido."
"The model states {name} twice: {used} ({source}), which is used, and {other} ({other_source}).":
  "El modelo declara {name} dos veces: {used} ({source}), que es el que se usa, y {other} ({other_source})."
"The parts of its axis do not join.": "Los tramos de su eje no se unen."
"The table gives each member's own limit.": "La tabla da el límite de cada elemento."
"The tolerance is one for the whole audit.": "La tolerancia es una sola para toda la auditoría."
"The worst {shown} of {total} lines are printed. report.html and findings.json have them all.":
  "Se imprimen las {shown} peores líneas de {total}. report.html y findings.json las tienen todas."
"There is no such file.": "No existe ese archivo."
"There is no such format. {hint}": "No existe ese formato. {hint}"
"There is no such rule pack. {hint}": "No existe ese paquete de reglas. {hint}"
"These depend on each other in a circle: {names}.": "Dependen unas de otras en círculo: {names}."
"They need design forces, and are out of this audit's scope":
  "Necesitan los esfuerzos de cálculo y quedan fuera de esta auditoría"
"This file exists already. Move it, or name another with --out.":
  "Este archivo ya existe. Muévalo, o indique otro con --out."
"This file is for a later rebar-audit. Install the latest.":
  "Este archivo es de una versión posterior de rebar-audit. Instale la última."
"This is a folder, not a file.": "Es una carpeta, no un archivo."
"This is a Git LFS pointer, not the model. Fetch it with 'git lfs pull'.":
  "Es un puntero de Git LFS, no el modelo. Descárguelo con 'git lfs pull'."
"This is not a text file. Save it as plain text in UTF-8.":
  "No es un archivo de texto. Guárdelo como texto sin formato en UTF-8."
"This is not an IFC file. Export the model as .ifc or .ifczip.":
  "No es un archivo IFC. Exporte el modelo como .ifc o .ifczip."
"This line is not valid YAML ({problem}). Check its indentation, colons and quotes.":
  "Esta línea no es YAML válido ({problem}). Revise la sangría, los dos puntos y las comillas."
"This must name a yes-no input.": "Aquí debe ir el nombre de un dato de sí o no."
"This release reads format {known}, not '{version}'. Install the latest.":
  "Esta versión lee el formato {known}, no '{version}'. Instale la última."
"This report audits the model, not the built work, and does not replace the engineer's judgement.":
  "Este informe audita el modelo, no la obra ejecutada, y no sustituye el criterio del ingeniero."
"This rule pack has no rule for them": "Este paquete no tiene reglas para ellos"
"Title": "Título"
"top face": "cara superior"
"top steel at the supports{where}": "acero superior en los apoyos{where}"
"top steel{where}": "acero superior{where}"
"Total": "Total"
"tried with {values}": "se prueba con {values}"
"Use one of: {names}.": "Use uno de estos: {names}."
"Value": "Valor"
"Values tried": "Valores probados"
"vertical": "en vertical"
"walls": "muros"
"What": "Qué"
"What was checked": "Qué se comprobó"
"whole member": "todo el elemento"
"whole model": "todo el modelo"
"whole section{where}": "toda la sección{where}"
"Why": "Motivo"
"Worst": "Peor"
"Write a choice as: kind in ('beam', 'column'), or as: kind == 'beam'.":
  "Escriba una elección así: kind in ('beam', 'column'), o así: kind == 'beam'."
"Write a power as **, not as ^.": "Escriba la potencia con **, no con ^."
"Write it as NAME=VALUE, such as fck=25.": "Escríbalo como NOMBRE=VALOR, por ejemplo fck=25."
"Write one 'name: value' on each line, such as 'fck: 25'.":
  "Escriba un 'nombre: valor' en cada línea, por ejemplo 'fck: 25'."
"Wrote {file}. Fill it in, then give it to 'check' with --project.":
  "Se escribió {file}. Rellénelo y déselo a 'check' con --project."
"yes": "sí"
"yes or no": "sí o no"
"{conflict} Bars affected: {count}.": "{conflict} Barras afectadas: {count}."
"{files}: bars {bars}, members {members}, code {code}": "{files}: barras {bars}, elementos {members}, norma {code}"
"{file} is from an earlier audit.": "{file} es de una auditoría anterior."
"{file}, line {line}": "{file}, línea {line}"
"{name} = {text} is not plausible: it must be from {low} to {high}{unit}. {hint}":
  "{name} = {text} no es verosímil: debe estar entre {low} y {high}{unit}. {hint}"
"{name} = {used} ({source}) contradicts {stated} ({stated_source}). Members or bars: {count}.":
  "{name} = {used} ({source}) contradice a {stated} ({stated_source}). Elementos o barras: {count}."
"{name} cannot differ from face to face. These can: {names}.":
  "{name} no puede variar de una cara a otra. Estos sí pueden: {names}."
"{name} is a number, not '{text}'.": "{name} es un número, no '{text}'."
"{name} is yes or no, not '{text}'.": "{name} es sí o no, no '{text}'."
"{pack} has no such rule. {hint}": "{pack} no tiene esa regla. {hint}"
"{pack}, clause {clause}; {severity}; {basis}.": "{pack}, apartado {clause}; {severity}; {basis}."
"{place}, line {line}: {cause}": "{place}, línea {line}: {cause}"
"{remark} Elements: {count}.": "{remark} Objetos: {count}."
"{status}. Findings: fail {fail}, review {review}, needs data {needs}.":
  "{status}. Hallazgos: no cumple {fail}, revisar {review}, faltan datos {needs}."
"Ø{diameter} bars": "Barras Ø{diameter}"
"Ø{diameter} bottom bars": "Barras inferiores Ø{diameter}"
"Ø{diameter} links": "Cercos Ø{diameter}"
"Ø{diameter} side bars": "Barras laterales Ø{diameter}"
"Ø{diameter} top bars": "Barras superiores Ø{diameter}"
